import { describe, expect, test } from 'vitest';
import {
  byLadder,
  bySubsets,
  crowdedHoles,
  rivalMajorities,
  type LimitEncoding,
} from '../../bench/generators/counting.js';
import { scrambled } from '../../bench/generators/scramble.js';
import { Budget } from '../../src/base/budget.js';
import { Effort } from '../../src/base/effort.js';
import { negate, positive } from '../../src/base/literal.js';
import { Random } from '../../src/base/random.js';
import { finish } from '../../src/base/work.js';
import { findFlaw } from '../../src/check/certificate/certificate.js';
import { toClauses } from '../../src/encode/to-cnf.js';
import { resolveOptions } from '../../src/engine/options.js';
import { dominoTiling, mutilatedChessboard } from '../../src/families/chessboard.js';
import { pigeonhole } from '../../src/families/pigeonhole.js';
import { randomClauses } from '../../src/families/random-clauses.js';
import { Problem } from '../../src/problem/problem.js';
import { Session } from '../../src/queries/solve/session.js';
import { analyze } from '../../src/structure/analyze.js';
import { recoverCounters } from '../../src/structure/counting/counters.js';
import { bruteForceModels } from '../support/brute-force.js';
import { flawIn } from '../support/certificates.js';
import { solve } from '../support/engine.js';
import { mixedProblem, randomLiteral } from '../support/mixed-problems.js';
import { forSeeds } from '../support/seeds.js';
import { nearMiss, runPass } from './small-problems.js';

const EAGER = resolveOptions({ warmUp: 0 });

function findingsOf(problem: Problem, thorough = false) {
  const budget = new Budget();
  return finish(analyze(problem, EAGER, budget, thorough ? 'thorough' : 'usual'), budget);
}

/** The reason of a counting certificate that the checker accepts. */
function refutationOf(problem: Problem) {
  const { certificate } = findingsOf(problem);
  if (certificate?.kind !== 'counting') {
    return undefined;
  }
  expect(flawIn(problem, certificate)).toBeUndefined();
  return certificate.reason;
}

const bySum: LimitEncoding = (problem, literals, most) =>
  problem.atLeasts.push({
    literals: Int32Array.from(literals, negate),
    bound: literals.length - most,
  });

function withLadderPerPigeon(problem: Problem, pigeons: number) {
  for (const places of [...problem.clauses].slice(0, pigeons)) {
    byLadder(problem, [...places], 1);
  }
  return problem;
}

describe('counting refutes scrambled', () => {
  test.each<[string, (random: Random) => Problem, string | RegExp]>([
    ['pigeons', () => toClauses(pigeonhole(12)), '13 groups each need one of 12 places'],
    [
      'pigeons on ladders',
      () => crowdedHoles(9, 1, byLadder),
      '10 groups each need one of 9 places',
    ],
    [
      'pigeons in pairs',
      () => crowdedHoles(5, 2, bySubsets),
      '11 groups each need one of 10 places',
    ],
    [
      'pigeons in threes',
      () => crowdedHoles(3, 3, bySubsets),
      '10 groups each need one of 9 places',
    ],
    ['pigeons in pairs on ladders', () => crowdedHoles(5, 2, byLadder), /11 groups/],
    [
      'pigeons with ladders both ways',
      () => withLadderPerPigeon(crowdedHoles(25, 1, byLadder), 26),
      /26 groups/,
    ],
    [
      'pigeons in sequential counters',
      () => toClauses(crowdedHoles(5, 2, bySum), { cardinality: 'sequential' }),
      /11 groups/,
    ],
    [
      'pigeons in totalizers',
      () => toClauses(crowdedHoles(5, 2, bySum), { cardinality: 'totalizer' }),
      /11 groups/,
    ],
    ['chessboards', () => toClauses(mutilatedChessboard(12)), /need/],
    ['majorities', (random) => rivalMajorities(20, random), /groups together need/],
  ])('%s, alone and among unrelated clauses', (_, generate, reason) => {
    forSeeds((seed) => {
      const random = new Random(seed);
      const noise = randomClauses({ variables: 200, clauses: 600, width: 3 }, { random });
      expect(refutationOf(scrambled(random, generate(random)))).toMatch(reason);
      expect(refutationOf(scrambled(random, noise, generate(random)))).toMatch(reason);
    }, 6);
  });

  test('pigeons with random clauses over the same variables', () => {
    forSeeds((seed) => {
      const random = new Random(seed);
      const problem = scrambled(random, toClauses(pigeonhole(10)));
      for (let count = 0; count < 100; count++) {
        problem.clauses.add([0, 1, 2].map(() => randomLiteral(problem, random)));
      }
      expect(refutationOf(problem)).toBeDefined();
    }, 20);
  });
});

describe('counting refutes native', () => {
  test('all-different groups', () => {
    expect(refutationOf(mutilatedChessboard(10))).toBeDefined();
    expect(refutationOf(dominoTiling(10, [0, 1]))).toBeUndefined();
  });

  test('sums, with and without weights', () => {
    const limited = crowdedHoles(4, 3, bySum);
    expect(refutationOf(limited)).toBe('13 groups each need one of 12 places');
    const weighted = crowdedHoles(4, 2, (problem, literals) => {
      const weights = Float64Array.from(literals, () => 4);
      const bound = 4 * literals.length - 11;
      problem.atLeasts.push({ literals: Int32Array.from(literals, negate), weights, bound });
    });
    expect(refutationOf(weighted)).toBe('9 groups each need one of 8 places');
  });
});

describe('counting is sound', () => {
  test.each<[string, (random: Random) => Problem]>([
    ['pigeons', () => toClauses(pigeonhole(3))],
    ['pigeons on ladders', () => crowdedHoles(3, 1, byLadder)],
    ['pigeons in pairs', () => crowdedHoles(2, 2, bySubsets)],
    ['pigeons in pairs on ladders', () => crowdedHoles(4, 2, byLadder)],
    ['chessboards', () => toClauses(dominoTiling(5, []))],
    ['majorities', (random) => rivalMajorities(2, random)],
  ])('on near misses of %s', (_, generate) => {
    const seen = new Set();
    forSeeds((seed) => {
      const random = new Random(seed);
      const problem = nearMiss(scrambled(random, generate(random)), random);
      const { status } = solve(new Session(problem, resolveOptions({ structure: false })));
      const outcome = solve(new Session(problem, EAGER));
      expect(outcome.status).toBe(status);
      if (problem.variables.count <= 12) {
        expect(bruteForceModels(problem).length > 0).toBe(status === 'sat');
      }
      seen.add('reason' in outcome ? 'counted' : status);
    }, 60);
    expect([...seen]).toEqual(expect.arrayContaining(['sat', 'counted']));
  });

  test('on mixed constraints', () => {
    let refuted = 0;
    forSeeds((seed) => {
      const problem = mixedProblem(seed, {
        maxConstraints: 10,
        kinds: ['clause', 'cardinality', 'weighted', 'allDifferent', 'disequality'],
      });
      if (refutationOf(problem) !== undefined) {
        refuted++;
        expect(bruteForceModels(problem)).toEqual([]);
      }
    }, 1500);
    expect(refuted).toBeGreaterThan(30);
  });

  test('and every recovered group holds in every model', () => {
    let groups = 0;
    forSeeds((seed) => {
      const random = new Random(seed);
      const problem = new Problem();
      problem.variables.addBooleans(7);
      const literals = () => {
        const all = Array.from({ length: 7 }, (_, atom) => 2 * atom + random.below(2));
        random.shuffle(all);
        return all.slice(0, 3 + random.below(3));
      };
      problem.clauses.add(literals());
      bySubsets(problem, literals(), 1 + random.below(2));
      byLadder(problem, literals().slice(0, 3), 1);
      const changed = nearMiss(problem, random);
      const { atMostOnes, cardinalities } = findingsOf(changed, true);
      groups += atMostOnes.length + cardinalities.length;
      for (const model of bruteForceModels(changed)) {
        const count = (group: Int32Array) =>
          group.filter((literal) => problem.variables.holds(literal, model)).length;
        expect(atMostOnes.every((group) => count(group) <= 1)).toBe(true);
        expect(cardinalities.every(({ literals, bound }) => count(literals) >= bound)).toBe(true);
      }
    }, 150);
    expect(groups).toBeGreaterThan(30);
  });
});

test('probing keeps to its effort where almost every choice of inputs ends in a conflict', () => {
  const problem = new Problem();
  problem.variables.addBooleans(104);
  const inputs = Array.from({ length: 104 }, (_, atom) => positive(atom));
  const [first, rest] = [inputs.slice(0, 4), inputs.slice(4)];
  const helper = problem.variables.addHelper();
  problem.clauses.add(inputs);
  first.forEach((input) => problem.clauses.add([negate(input), helper]));
  rest.forEach((input) => problem.clauses.add([negate(input), negate(helper)]));
  byLadder(problem, rest, 3);
  const effort = new Effort({ ticks: 0 }, new Budget(), 1e7);
  runPass((analysis) => recoverCounters({ ...analysis, effort }), problem, {});
  expect(effort.isSpent).toBe(false);
});

describe('a session', () => {
  const pigeons = () => scrambled(new Random(1), toClauses(pigeonhole(14)));
  const refutation = { status: 'unsat', core: [], reason: '15 groups each need one of 14 places' };

  test('keeps its refutation, whatever is assumed or added', () => {
    const problem = pigeons();
    const session = new Session(problem, resolveOptions());
    expect(solve(session, [0])).toEqual(refutation);
    problem.clauses.add([0, 2]);
    expect(solve(session)).toEqual(refutation);
  });

  test('looks again when the problem has grown', () => {
    const full = crowdedHoles(14, 1, bySubsets);
    const problem = new Problem(full.variables);
    const [first, ...rest] = full.clauses;
    rest.forEach((clause) => problem.clauses.add(clause));
    const session = new Session(problem, EAGER);
    expect(solve(session).status).toBe('sat');
    problem.clauses.add(first);
    expect(solve(session)).toEqual(refutation);
  });

  test('adds up the warm-up of questions that were stopped', () => {
    const session = new Session(pigeons(), resolveOptions());
    const outcomes = Array.from({ length: 500 }, () =>
      solve(session, [], new Budget({ conflictLimit: 20 })),
    );
    expect(outcomes[0].status).toBe('unknown');
    expect(outcomes.at(-1)).toEqual(refutation);
  });
});

test('the check of a certificate pauses, and a stop there claims nothing and loses nothing', () => {
  const problem = toClauses(pigeonhole(7));
  const { certificate } = findingsOf(problem);
  expect([...findFlaw(problem, certificate)].length).toBeGreaterThan(certificate.premises.length);
  const pauses = [...new Session(problem, EAGER).solve([], new Budget())].length;
  const session = new Session(problem, EAGER);
  const budget = new Budget();
  const work = session.solve([], budget);
  // The check comes last.
  for (let pause = 0; pause < pauses - 2; pause++) {
    work.next();
  }
  budget.stop('interrupted');
  expect(finish(work, budget)).toEqual({ status: 'unknown', reason: 'interrupted' });
  // What is left takes fewer pauses than an analysis would.
  const rest = session.solve([], new Budget());
  [1, 2].forEach(() => expect(rest.next().done).toBe(false));
  expect(rest.next().value).toEqual({ status: 'unsat', core: [], reason: certificate.reason });
});
