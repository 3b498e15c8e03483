import { expect, test } from 'vitest';
import { twinMiter } from '../../bench/generators/circuits.js';
import { byLadder, bySubsets, crowdedHoles } from '../../bench/generators/counting.js';
import { scrambled } from '../../bench/generators/scramble.js';
import { Budget } from '../../src/base/budget.js';
import { Random } from '../../src/base/random.js';
import { toClauses } from '../../src/encode/to-cnf.js';
import { resolveOptions } from '../../src/engine/options.js';
import { dominoTiling } from '../../src/families/chessboard.js';
import { randomColoring } from '../../src/families/coloring.js';
import { quasigroup } from '../../src/families/quasigroup.js';
import { regularGraph } from '../../src/families/random-graphs.js';
import { tseitin } from '../../src/families/tseitin.js';
import type { Problem } from '../../src/problem/problem.js';
import { Session } from '../../src/queries/solve/session.js';
import { testsOf } from '../support/brute-force.js';
import { solve } from '../support/engine.js';
import { forSeeds } from '../support/seeds.js';
import { nearMiss } from './small-problems.js';

const FAMILIES: Record<string, (random: Random) => Problem> = {
  pigeons: () => crowdedHoles(4, 1, bySubsets),
  'pigeons in pairs, by counters': () => crowdedHoles(3, 2, byLadder),
  chessboard: (random) => dominoTiling(4, [0, 14 + random.below(2)]),
  miter: () => twinMiter(2),
  parity: (random) => tseitin(regularGraph(8, 3, random), { random }),
  coloring: (random) => randomColoring({ vertices: 8, edges: 21, colors: 4 }, { random }),
  quasigroup: (random) => quasigroup(5, 10, random),
};

function nearby(family: (random: Random) => Problem, random: Random) {
  const problem = scrambled(random, toClauses(family(random)));
  return random.below(4) === 0 ? problem : nearMiss(problem, random);
}

function randomOptions(random: Random) {
  const often = () => random.below(4) > 0;
  return resolveOptions({
    warmUp: 0,
    congruence: often(),
    gauss: often(),
    counting: random.coin(),
    symmetry: often(),
    stateMachines: !often(),
    bdd: often() ? 'off' : 'preprocess',
  });
}

test.each(Object.keys(FAMILIES))('any mix of passes keeps the answer near %s', (name) => {
  const statuses = new Set();
  forSeeds((seed) => {
    const random = new Random(seed);
    const problem = nearby(FAMILIES[name], random);
    const outcome = solve(new Session(problem, randomOptions(random)));
    const plain = solve(new Session(problem, resolveOptions({ structure: false })));
    expect(outcome.status).toBe(plain.status);
    if (outcome.status === 'sat') {
      expect(testsOf(problem, outcome.assignment).every((holds) => holds())).toBe(true);
    }
    statuses.add(outcome.status);
  }, 25);
  expect(statuses).toEqual(new Set(['sat', 'unsat']));
});

test('a question that is stopped at any pause leaves the next one its answer', () => {
  forSeeds((seed) => {
    const random = new Random(seed);
    const families = Object.values(FAMILIES);
    const problem = nearby(families[random.below(families.length)], random);
    const session = new Session(problem, randomOptions(random));
    const budget = new Budget();
    const work = session.solve([], budget);
    for (let pauses = random.below(16); !work.next().done; pauses--) {
      if (pauses === 0) {
        budget.stop('interrupted');
      }
    }
    const plain = solve(new Session(problem, resolveOptions({ structure: false })));
    expect(solve(session).status).toBe(plain.status);
  }, 40);
});
