import { describe, expect, test } from 'vitest';
import { negate } from '../../src/base/literal.js';
import { Random } from '../../src/base/random.js';
import { pigeonhole } from '../../src/families/pigeonhole.js';
import type { CountingPremise } from '../../src/problem/certificate.js';
import type { Problem } from '../../src/problem/problem.js';
import { bruteForceModels } from '../support/brute-force.js';
import { flawIn } from '../support/certificates.js';
import { mixedProblem, randomLiteral } from '../support/mixed-problems.js';
import { forSeeds } from '../support/seeds.js';

const NO_CONTRADICTION = 'the premises add up to no contradiction';

function flawOf(problem: Problem, premises: CountingPremise[]) {
  return flawIn(problem, { kind: 'counting', reason: '', premises });
}

describe('a certificate for four pigeons', () => {
  const problem = pigeonhole(3);
  const { variables } = problem;
  const pigeons = [0, 1, 2, 3];
  const premises = [
    ...pigeons.map((pigeon) => ({ literals: variables.literalsOf(pigeon), bound: 1 })),
    ...[0, 1, 2].map((hole) => ({
      literals: pigeons.map((pigeon) => negate(variables.equals(pigeon, hole))),
      bound: 3,
    })),
  ].map(({ literals, bound }) => ({ literals: Int32Array.from(literals), bound, multiplier: 2 }));

  test('is accepted', () => {
    expect(flawOf(problem, premises)).toBeUndefined();
  });

  test('is checked in linear time beside large domains and long clauses that units cut down', () => {
    const size = 100_000;
    const wide = pigeonhole(3);
    const [given, narrowed] = [wide.variables.add(size), wide.variables.add(size)];
    wide.clauses.add([wide.variables.equals(given, 5)]);
    const literals = wide.variables.literalsOf(narrowed);
    wide.clauses.add(literals);
    literals.slice(1, -1).forEach((literal) => wide.clauses.add([negate(literal)]));
    expect(flawOf(wide, premises)).toBeUndefined();
    expect(flawOf(wide, [{ ...premises[6], bound: 4 }])).toBe('premise 1 does not follow');
  });

  test('needs every premise and every disequality', () => {
    for (const dropped of premises) {
      expect(
        flawOf(
          problem,
          premises.filter((premise) => premise !== dropped),
        ),
      ).toBe(NO_CONTRADICTION);
    }
    const looser = pigeonhole(3, 3);
    looser.variables.add(3);
    looser.disequalities.add(0, 3);
    looser.disequalities.add(1, 3);
    expect(flawOf(looser, premises)).toBe('premise 5 does not follow');
  });

  test.each([
    [{ bound: 4 }, 'premise 7 does not follow'],
    [{ bound: 5 }, 'premise 7 does not follow'],
    [{ sum: 0 }, 'premise 7 does not follow'],
    [{ literals: Int32Array.of(5, 5, 5, 5) }, 'premise 7 does not follow'],
    [{ bound: 2 }, NO_CONTRADICTION],
    [{ multiplier: 1 }, NO_CONTRADICTION],
    [{ multiplier: -2 }, 'premise 7 is malformed'],
    [{ bound: 2.5 }, 'premise 7 is malformed'],
    [{ literals: Int32Array.of(1, 7, 13, 99) }, 'premise 7 is malformed'],
  ])('is rejected with %j', (change, flaw) => {
    expect(flawOf(problem, [...premises.slice(0, 6), { ...premises[6], ...change }])).toBe(flaw);
  });
});

test('the checker accepts only premises that hold in every model', () => {
  let accepted = 0;
  forSeeds((seed) => {
    const random = new Random(seed);
    const problem = mixedProblem(seed, { variableCount: 4, maxConstraints: 5 });
    const models = bruteForceModels(problem);
    for (let round = 0; round < 20 && models.length > 0; round++) {
      const sum = random.coin() ? random.below(problem.atLeasts.length) : undefined;
      const literals =
        problem.atLeasts[sum ?? -1]?.literals.filter(() => random.below(5) > 0) ??
        Int32Array.from({ length: random.below(6) }, () => randomLiteral(problem, random));
      const bound = 1 + random.below(literals.length);
      const counts = models.map(
        (model) => literals.filter((literal) => problem.variables.holds(literal, model)).length,
      );
      if (
        flawOf(problem, [{ literals, bound, sum, multiplier: 1 }]) !== 'premise 1 does not follow'
      ) {
        accepted++;
        expect(Math.min(...counts)).toBeGreaterThanOrEqual(bound);
      }
    }
  }, 500);
  expect(accepted).toBeGreaterThan(300);
});
