import { Budget } from '../../src/base/budget.js';
import { negate, positive, type Lit } from '../../src/base/literal.js';
import type { Random } from '../../src/base/random.js';
import { finish } from '../../src/base/work.js';
import { resolveOptions } from '../../src/engine/options.js';
import { Problem } from '../../src/problem/problem.js';
import { analyze } from '../../src/structure/analyze.js';

export function findingsOf(problem: Problem, changes = {}) {
  const budget = new Budget();
  return finish(analyze(problem, resolveOptions(changes), budget), budget);
}

export function shuffled<Item>(items: readonly Item[], random: Random) {
  return items
    .map((item) => ({ item, key: random.below(2 ** 30) }))
    .sort((first, second) => first.key - second.key)
    .map(({ item }) => item);
}

/** The clauses that say that an odd number of the literals hold. */
export function xorClauses([first, ...rest]: Lit[]): Lit[][] {
  if (rest.length === 0) {
    return [[first]];
  }
  return [
    ...xorClauses(rest).map((clause) => [first, ...clause]),
    ...xorClauses([negate(rest[0]), ...rest.slice(1)]).map((clause) => [negate(first), ...clause]),
  ];
}

export const GATE_CLAUSES = {
  and: (out: Lit, inputs: Lit[]) => [
    [out, ...inputs.map(negate)],
    ...inputs.map((input) => [negate(out), input]),
  ],
  xor: (out: Lit, inputs: Lit[]) => xorClauses([negate(out), ...inputs]),
  ite: (out: Lit, [condition, then, otherwise]: Lit[]) => [
    [negate(condition), negate(then), out],
    [negate(condition), then, negate(out)],
    [condition, negate(otherwise), out],
    [condition, otherwise, negate(out)],
  ],
  majority: (out: Lit, inputs: Lit[]) =>
    inputs.flatMap((input, place) => [
      [negate(input), negate(inputs[(place + 1) % 3]), out],
      [input, inputs[(place + 1) % 3], negate(out)],
    ]),
};

/** A Boolean problem in the making, with its variables, signs and clauses in a random order. */
export class Scrambled {
  readonly problem = new Problem();
  readonly clauses: Lit[][] = [];
  readonly literals: Lit[];

  constructor(
    private readonly random: Random,
    count: number,
  ) {
    this.problem.variables.addBooleans(count);
    const literals = Array.from({ length: count }, (_, atom) => positive(atom) ^ random.below(2));
    this.literals = shuffled(literals, random);
  }

  /** Literals of either sign on distinct atoms among the first few. */
  pick(count: number, among = this.literals.length) {
    const places = new Set<number>();
    while (places.size < count) {
      places.add(this.random.below(among));
    }
    return [...places].map((place) => this.literals[place] ^ this.random.below(2));
  }

  /** Drops a clause, flips a sign, adds random clauses, or several of these, or none. */
  disturb() {
    const { clauses, random } = this;
    if (clauses.length > 0 && random.below(3) === 0) {
      const clause = clauses[random.below(clauses.length)];
      clause[random.below(clause.length)] ^= 1;
    }
    if (random.below(3) === 0) {
      clauses.splice(random.below(clauses.length + 1), 1);
    }
    for (let extra = random.below(4); extra > 0; extra--) {
      clauses.push(this.pick(1 + random.below(3)));
    }
  }

  finish() {
    for (const clause of shuffled(this.clauses, this.random)) {
      this.problem.clauses.add(shuffled(clause, this.random));
    }
    return this.problem;
  }
}
