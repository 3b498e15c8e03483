import fc from 'fast-check';
import { Budget } from '../../src/base/budget.js';
import type { Lit } from '../../src/base/literal.js';
import { Random } from '../../src/base/random.js';
import { finish } from '../../src/base/work.js';
import type { Engine } from '../../src/engine/engine.js';
import { OPTION_TABLE, resolveOptions, type OptionSpec } from '../../src/engine/options.js';
import type { PlainLiteral, PlainProblem } from './problems.js';

export function solve(
  engine: Pick<Engine, 'solve'>,
  assumptions: Lit[] = [],
  budget = new Budget(),
) {
  return finish(engine.solve(assumptions, budget), budget);
}

/** Integers stay tiny, so that whatever they schedule really runs on small problems. */
function valuesOf(spec: OptionSpec): fc.Arbitrary<unknown> {
  switch (spec.kind) {
    case 'switch':
      return fc.nat().map((roll) => (spec.default ? roll % 4 !== 3 : roll % 16 === 15));
    case 'integer':
      return fc.integer({ min: spec.min, max: Math.min(spec.max, spec.min + 12) });
    case 'choice':
      return fc.constantFrom(...spec.choices);
  }
}

/** Setting WebAssembly up takes longer than a small case, so only some get it. */
const webAssembly = fc.nat().map((roll) => (roll % 10 === 9 ? 'always' : 'auto'));

/** Likewise for passes in many short slices. */
const slice = fc.nat().map((roll) => (roll % 7 === 6 ? 50 + (roll % 400) : undefined));

const eachOption = Object.entries(OPTION_TABLE).map(([name, spec]) => [name, valuesOf(spec)]);

export const randomOptions = fc
  .record({ ...Object.fromEntries(eachOption), webAssembly, slice })
  .map(resolveOptions);

const WIDTHS = [2, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 4, 4, 4, 5];

export function randomClause(random: Random, sizes: number[]): PlainLiteral[] {
  const clause: PlainLiteral[] = [];
  for (let width = WIDTHS[random.below(WIDTHS.length)]; width > 0; width--) {
    const variable = random.below(sizes.length);
    // A run of `v=x` on one variable stands for a set of values.
    const run = random.below(4) === 0 ? 1 + random.below(sizes[variable] - 1) : 0;
    for (let count = Math.max(run, 1); count > 0; count--) {
      clause.push([variable, run > 0, random.below(sizes[variable])]);
    }
  }
  return clause;
}

/** Random problems of mixed domain sizes, dense enough that about half have no model. */
export function tightProblem(seed: number, variableCount: number, maxSize: number): PlainProblem {
  const random = new Random(seed);
  const sizes = Array.from({ length: variableCount }, () => 2 + random.below(maxSize - 1));
  const clauses: PlainLiteral[][] = [];
  let expectedModels = sizes.reduce((product, size) => product * size, 1);
  while (expectedModels > 8) {
    const clause = randomClause(random, sizes);
    const chance = chanceOfViolating(clause, sizes);
    // Stronger clauses than this would leave the search nothing to do.
    if (chance <= 1 / 8 || random.below(20) === 0) {
      clauses.push(clause);
      expectedModels *= 1 - chance;
    }
  }
  return { sizes, clauses };
}

function chanceOfViolating(clause: PlainLiteral[], sizes: number[]) {
  let chance = 1;
  for (const variable of new Set(clause.map(([variable]) => variable))) {
    const own = clause.filter(([other]) => other === variable);
    const values = Array.from({ length: sizes[variable] }, (_, value) => value);
    const bad = values.filter((value) => own.every(([, equal, x]) => (x === value) !== equal));
    chance *= bad.length / sizes[variable];
  }
  return chance;
}

/** A tight Boolean problem in which many literals are the outputs of gates or copies of others. */
export function circuitProblem(seed: number, inputCount: number): PlainProblem {
  const random = new Random(seed);
  const { sizes, clauses: given } = tightProblem(seed, inputCount, 2);
  const clauses: PlainLiteral[][] = [];
  const not = ([variable, equal, value]: PlainLiteral): PlainLiteral => [variable, !equal, value];
  const any = (): PlainLiteral => [random.below(sizes.length), random.coin(), 1];
  const fresh = (): PlainLiteral => [sizes.push(2) - 1, random.coin(), 1];
  const or = (a: PlainLiteral, b: PlainLiteral, out = fresh()) => {
    clauses.push([not(a), out], [not(b), out], [a, b, not(out)]);
    return out;
  };
  const ite = (c: PlainLiteral, a: PlainLiteral, b: PlainLiteral, out = fresh()) => {
    clauses.push([not(c), not(a), out], [not(c), a, not(out)], [c, not(b), out], [c, b, not(out)]);
    return out;
  };
  for (const [first, second, ...rest] of given) {
    const disguises = [
      () => [or(first, first), second],
      () => [or(first, second)],
      () => [ite(first, first, second)],
      () => [ite(any(), first, or(first, first)), second],
    ];
    const disguise = disguises[random.below(3 * disguises.length)];
    clauses.push([...(disguise?.() ?? [first, second]), ...rest]);
  }
  return { sizes, clauses };
}
