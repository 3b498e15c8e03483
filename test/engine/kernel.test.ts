import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { Budget } from '../../src/base/budget.js';
import { Random } from '../../src/base/random.js';
import { DomainSum } from '../../src/engine/constraints/domain-sum.js';
import { TableRows } from '../../src/engine/constraints/table.js';
import { Engine } from '../../src/engine/engine.js';
import { Heap } from '../../src/engine/kernel/heap.js';
import { resolveOptions } from '../../src/engine/options.js';
import { Statistics } from '../../src/engine/statistics.js';
import { Problem } from '../../src/problem/problem.js';
import { Scrambled } from '../support/circuits.js';
import { circuitProblem, randomOptions, solve, tightProblem } from '../support/engine.js';
import { addRandomConstraint, CONSTRAINT_KINDS, randomLiteral } from '../support/mixed-problems.js';
import { buildProblem } from '../support/problems.js';

const MAKERS = [
  (seed) => buildProblem(tightProblem(seed, 80, 2)),
  (seed) => buildProblem(tightProblem(seed, 24, 5)),
  (seed) => buildProblem(circuitProblem(seed, 50)),
  (seed) => {
    const draft = new Scrambled(new Random(seed), 50);
    for (let count = 0; count < 25; count++) {
      draft.problem.xors.add(draft.pick(6));
      [3, 3, 3, 3].forEach((width) => draft.problem.clauses.add(draft.pick(width)));
    }
    return draft.problem;
  },
  pricedTables,
];

/** Loose tables over domains, with a limit on what the values cost. */
function pricedTables(seed) {
  const random = new Random(seed);
  const problem = new Problem();
  const { variables } = problem;
  const order = Array.from({ length: 24 }, () => variables.add(4));
  const triples = Array.from({ length: 64 }, (_, row) => [row & 3, (row >> 2) & 3, row >> 4]);
  for (let count = 0; count < 34; count++) {
    random.shuffle(order);
    random.shuffle(triples);
    problem.tables.push({ variables: order.slice(0, 3), rows: triples.slice(0, 32) });
  }
  const literals = Int32Array.from(order.flatMap((variable) => variables.literalsOf(variable)));
  // Past 32 bits, so that a cost that is compiled as an integer shows.
  const weights = Float64Array.from(literals, () => (1 + random.below(9)) * 2 ** 33);
  problem.atLeasts.push({ literals, weights, bound: 6 * order.length * 2 ** 33 });
  return problem;
}

/** Everything that can be seen of a few questions, with constraints added between them. */
function history(seed: number, options) {
  const random = new Random(seed);
  const problem = MAKERS[seed % MAKERS.length](seed);
  const steps: string[] = [];
  const logAs = (mark) => (literals, start, end) =>
    void steps.push(mark + literals.slice(start, end));
  const log =
    problem.isClausal && random.coin() ? { add: logAs('a'), delete: logAs('d') } : undefined;
  const engine = new Engine(problem, options, log);
  const kinds = log ? ['clause'] : CONSTRAINT_KINDS;
  const outcomes = [];
  for (let round = 0; round < 4; round++) {
    for (let count = random.below(4); count > 0; count--) {
      addRandomConstraint(problem, random, kinds[random.below(kinds.length)]);
    }
    const assumed = Array.from({ length: random.below(3) }, () => randomLiteral(problem, random));
    outcomes.push(solve(engine, assumed, new Budget({ conflictLimit: 20 * 4 ** round })));
  }
  const { compiledCalls, ...statistics } = engine.statistics;
  return { seen: { outcomes, steps, statistics }, compiledCalls };
}

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

test('takes the same steps in WebAssembly as in JavaScript', () => {
  const vacate = vi.spyOn(Heap.prototype, 'vacate');
  const totals = new Statistics();
  const property = fc.property(fc.noBias(fc.nat()), randomOptions, (seed, options) => {
    const plain = history(seed, { ...options, webAssembly: 'never' });
    const compiled = history(seed, { ...options, webAssembly: 'always' });
    expect(compiled.seen).toEqual(plain.seen);
    expect(plain.compiledCalls).toBe(0);
    totals.compiledCalls += compiled.compiledCalls;
    Object.entries(plain.seen.statistics).forEach(([name, count]) => (totals[name] += count));
  });
  fc.assert(property, { seed: 1, numRuns: 120, endOnFailure: true });
  expect(Object.keys(totals).filter((name) => totals[name] === 0)).toEqual([]);
  expect(vacate).toHaveBeenCalled();
});

test('explains tables and sums over domains in compiled code', () => {
  const explanations = [TableRows, DomainSum].map(({ prototype }) =>
    vi.spyOn(prototype, 'explain'),
  );
  const run = (webAssembly) =>
    solve(new Engine(pricedTables(1), resolveOptions({ webAssembly, lucky: false })));
  const compiled = run('always');
  explanations.forEach((explain) => expect(explain).not.toHaveBeenCalled());
  expect(run('never')).toEqual(compiled);
  explanations.forEach((explain) => expect(explain).toHaveBeenCalled());
});

test('runs as JavaScript where there is no WebAssembly', () => {
  const options = resolveOptions({ webAssembly: 'always' });
  const compiled = history(3, options);
  vi.stubGlobal('WebAssembly', undefined);
  expect(compiled.compiledCalls).toBeGreaterThan(0);
  expect(history(3, options)).toEqual({ seen: compiled.seen, compiledCalls: 0 });
});
