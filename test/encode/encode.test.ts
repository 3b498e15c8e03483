import { describe, expect, test } from 'vitest';
import { isNegative, positive } from '../../src/base/literal.js';
import { Random } from '../../src/base/random.js';
import { encode, type EncodeOptions } from '../../src/encode/encode.js';
import { withoutNegation } from '../../src/encode/no-negation.js';
import { CARDINALITY_ENCODINGS } from '../../src/encode/choices.js';
import { Problem } from '../../src/problem/problem.js';
import { backtrackModels } from '../support/backtrack.js';
import { bruteForceModels } from '../support/brute-force.js';
import { mixedProblem, randomLiteral } from '../support/mixed-problems.js';
import { forSeeds } from '../support/seeds.js';

function costOf({ variables, objective }: Problem, model: Int32Array) {
  return objective?.weights.reduce(
    (cost, weight, index) => cost + weight * +variables.holds(objective.literals[index], model),
    objective.constant,
  );
}

/** The encoding has the source's models, once each and at the same cost, within its estimate. */
function expectFaithful(source: Problem, options: EncodeOptions) {
  const { problem, domains, estimate } = encode(source, options);
  const decode = (model: Int32Array) =>
    Array.from({ length: source.variables.count }, (_, variable) =>
      Array.from({ length: source.variables.size(variable) }, (_, value) => value).filter((value) =>
        domains.cubeOf(variable, value).every((literal) => problem.variables.holds(literal, model)),
      ),
    );
  const found = backtrackModels(problem).map(
    (model) => `${decode(model)} ${costOf(problem, model)}`,
  );
  const expected = bruteForceModels(source).map((model) => `${model} ${costOf(source, model)}`);
  expect(found.sort()).toEqual(expected.sort());
  expect(problem.variables.atomCount).toBeLessThanOrEqual(estimate.atoms);
  expect(problem.clauses.count).toBeLessThanOrEqual(estimate.clauses);
  expect(problem.clauses.entries.length).toBeLessThanOrEqual(estimate.literals);
  return problem;
}

function booleans(count: number) {
  const problem = new Problem();
  problem.variables.addBooleans(count);
  return { problem, literals: Int32Array.from({ length: count }, (_, atom) => positive(atom)) };
}

test.each(['direct', 'ladder', 'order', 'log', 'native'] as const)(
  'the %s encoding keeps the models of every kind of constraint',
  (encoding) =>
    forSeeds((seed) => {
      const source = mixedProblem(seed, { variableCount: 4, maxSize: 6, maxConstraints: 3 });
      const random = new Random(seed + 1);
      const literals = Int32Array.from([0, 1], () => randomLiteral(source, random));
      source.objective = {
        sense: 'minimize',
        literals,
        weights: Float64Array.of(2, 5),
        constant: 1,
      };
      const kept = ([undefined, 'xors', 'counts', 'sums'] as const)[seed % 4];
      const problem = expectFaithful(source, { encoding, kept });
      expect(problem.isClausal || kept !== undefined).toBe(true);
    }, 200),
);

test('the form without negation has the same models', () =>
  forSeeds((seed) => {
    const source = mixedProblem(seed, { variableCount: 4, kinds: ['clause'] });
    const problem = withoutNegation(source);
    const { variables, clauses } = problem;
    expect(bruteForceModels(problem)).toEqual(bruteForceModels(source));
    for (const literal of clauses.entries.view().filter(isNegative)) {
      expect(variables.isBoolean(variables.variableOf(literal >> 1))).toBe(true);
    }
  }, 100));

describe.each(CARDINALITY_ENCODINGS)('sums by %s', (cardinality) => {
  test('have the right models for every bound, with a guard and without', () => {
    for (let count = 0; count <= 7; count++) {
      for (let bound = -1; bound <= count + 1; bound++) {
        for (const unless of [undefined, positive(count)]) {
          const { problem, literals } = booleans(count + 1);
          problem.atLeasts.push({ literals: literals.slice(0, count), bound, unless });
          expectFaithful(problem, { cardinality });
        }
      }
    }
  });

  test('take weights, and repeated and opposite literals', () =>
    forSeeds((seed) => {
      const kinds = ['cardinality' as const, 'weighted' as const];
      const shape = { variableCount: 7, maxSize: 2, maxConstraints: 2, kinds };
      expectFaithful(mixedProblem(seed, shape), { cardinality });
    }, 120));

  test('take weights near 2^53', () =>
    forSeeds((seed) => {
      const random = new Random(seed);
      const { problem, literals } = booleans(4);
      const weights = Float64Array.from(literals, () => 2 ** 50 + random.below(4));
      problem.atLeasts.push({ literals, weights, bound: 2 ** 51 + random.below(6) });
      expectFaithful(problem, { cardinality });
    }, 10));
});

test('a long XOR is cut into pieces of four', () => {
  const { problem, literals } = booleans(10);
  problem.xors.add(literals);
  const { variables, clauses } = expectFaithful(problem, {});
  expect([variables.count, clauses.count, clauses.entries.length]).toEqual([13, 32, 128]);
});

test.each([
  ['direct', 10, 46],
  ['ladder', 18, 34],
  ['order', 9, 8],
  ['log', 4, 2],
] as const)('ten values take, by %s, %i Booleans and %i clauses', (encoding, ...expected) => {
  const source = new Problem();
  source.variables.add(10);
  const { variables, clauses } = expectFaithful(source, { encoding });
  expect([variables.count, clauses.count]).toEqual(expected);
});

test('a sum past the limits is refused, unless the choice is automatic', () => {
  const { problem, literals } = booleans(30_000);
  problem.atLeasts.push({ literals, bound: 15_000 });
  for (const cardinality of ['pairwise', 'sequential', 'totalizer', 'bdd'] as const) {
    expect(() => encode(problem, { cardinality })).toThrow(/past the limit/);
  }
  expect(encode(problem).problem.clauses.count).toBeLessThan(15 * 30_000);
});
