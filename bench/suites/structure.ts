import type { Random } from '../../src/base/random.js';
import { toClauses } from '../../src/encode/to-cnf.js';
import { mutilatedChessboard } from '../../src/families/chessboard.js';
import { randomColoring } from '../../src/families/coloring.js';
import { pigeonhole } from '../../src/families/pigeonhole.js';
import { quasigroup } from '../../src/families/quasigroup.js';
import { randomClauses } from '../../src/families/random-clauses.js';
import type { Problem } from '../../src/problem/problem.js';
import { byLadder, bySubsets, crowdedHoles, rivalMajorities } from '../generators/counting.js';
import { scrambled } from '../generators/scramble.js';
import type { Suite } from '../harness/bench.js';
import { generateInstances, race, type Family } from '../harness/race.js';

/** The peers would take very long on most of these, so waiting for them shows nothing more. */
const MAX_SECONDS = 10;

function pigeonsInNoise(holes: number, random: Random): Problem {
  const noise = randomClauses({ variables: 20_000, clauses: 60_000, width: 3 }, { random });
  return scrambled(random, toClauses(pigeonhole(holes)), noise);
}

/** Half of all pairs of vertices are joined. */
function denseColoring(verticesPerColor: number): Family['generate'] {
  return (vertices, random) => {
    const edges = Math.round((vertices * (vertices - 1)) / 4);
    const colors = Math.ceil(vertices / verticesPerColor);
    return randomColoring({ vertices, edges, colors }, { random });
  };
}

/** Each is written as CNF and scrambled. */
const FAMILIES: Family[] = [
  {
    name: 'pigeonhole',
    size: 50,
    quickSize: 4,
    expected: 'unsat',
    generate: (holes) => pigeonhole(holes),
  },
  {
    name: 'ladder pigeonhole',
    size: 30,
    quickSize: 4,
    expected: 'unsat',
    generate: (holes) => crowdedHoles(holes, 1, byLadder),
  },
  {
    name: 'two pigeons a hole',
    size: 12,
    quickSize: 2,
    expected: 'unsat',
    generate: (holes) => crowdedHoles(holes, 2, bySubsets),
  },
  {
    name: 'pigeonhole among random clauses',
    size: 20,
    quickSize: 4,
    expected: 'unsat',
    generate: pigeonsInNoise,
  },
  {
    name: 'mutilated chessboard',
    size: 50,
    quickSize: 4,
    expected: 'unsat',
    generate: mutilatedChessboard,
  },
  {
    name: 'rival majorities',
    size: 100,
    quickSize: 3,
    expected: 'unsat',
    generate: rivalMajorities,
  },
  { name: 'dense graph, too few colors', size: 70, quickSize: 20, generate: denseColoring(7) },
  { name: 'dense graph, enough colors', size: 120, quickSize: 20, generate: denseColoring(6.5) },
  {
    name: 'quasigroup',
    size: 30,
    quickSize: 6,
    expected: 'sat',
    generate: (order, random) => quasigroup(order, Math.round(0.42 * order ** 2), random),
  },
];

function disguised(family: Family): Family {
  return {
    ...family,
    generate: (size, random) => scrambled(random, toClauses(family.generate(size, random))),
  };
}

export const structureSuite: Suite = {
  summary: 'a race on scrambled CNF that hides structure',
  run(bench) {
    const timeLimit = Math.min(bench.settings.timeLimit, MAX_SECONDS);
    const brief = { ...bench, settings: { ...bench.settings, timeLimit } };
    return race(brief, generateInstances(brief, FAMILIES.map(disguised)));
  },
};
