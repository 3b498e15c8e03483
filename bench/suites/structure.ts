import { join } from 'node:path';
import { Random } from '../../src/base/random.js';
import { toClauses } from '../../src/encode/to-cnf.js';
import { mutilatedChessboard } from '../../src/families/chessboard.js';
import { randomColoring } from '../../src/families/coloring.js';
import { pyramidPebbling } from '../../src/families/pebbling.js';
import { pigeonhole } from '../../src/families/pigeonhole.js';
import { randomClauses } from '../../src/families/random-clauses.js';
import { regularGraph } from '../../src/families/random-graphs.js';
import { tseitin } from '../../src/families/tseitin.js';
import type { Problem } from '../../src/problem/problem.js';
import { multiplierMiter, twinMiter } from '../generators/circuits.js';
import { byLadder, crowdedHoles, rivalMajorities } from '../generators/counting.js';
import { denseExclusions } from '../generators/exclusions.js';
import { hardQuasigroup, type Generate } from '../generators/families.js';
import { plantedXors, quadraticEquations } from '../generators/parity.js';
import { scrambled } from '../generators/scramble.js';
import { writeDimacs } from '../generators/write.js';
import type { Bench, Suite } from '../harness/bench.js';
import { describeFailure, measure } from '../harness/measure.js';
import { generateInstances, race, type Family } from '../harness/race.js';
import {
  formatBytes,
  formatCount,
  formatSeconds,
  printHeader,
  printRow,
} from '../harness/report.js';
import { fdsatCommand } from '../harness/solvers.js';

/** The peers would take very long on most of these, so waiting for them shows nothing more. */
const MAX_SECONDS = 10;
/** It is behind the other peers on all of these, so it runs only when it is named. */
const SLOWEST_PEER = 'minisat';
const INSPECTION_SECONDS = 120;

function pigeonsInNoise(holes: number, random: Random): Problem {
  const noise = randomClauses({ variables: 20_000, clauses: 60_000, width: 3 }, { random });
  return scrambled(random, crowdedHoles(holes, 1, byLadder), noise);
}

/** Half of all pairs of vertices are joined. */
function denseColoring(verticesPerColor: number): Generate {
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
    name: 'ladder pigeonhole among random clauses',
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
  {
    name: 'Tseitin parity',
    size: 2000,
    quickSize: 10,
    expected: 'unsat',
    generate: (vertices, random) => tseitin(regularGraph(vertices, 4, random), { random }),
  },
  { name: 'random XORs', size: 2000, quickSize: 20, expected: 'sat', generate: plantedXors },
  { name: 'quadratic equations', size: 18, quickSize: 7, generate: quadraticEquations },
  { name: 'miter of twins', size: 24, quickSize: 3, expected: 'unsat', generate: twinMiter },
  {
    name: 'miter of unlike multipliers',
    size: 6,
    quickSize: 3,
    expected: 'unsat',
    generate: multiplierMiter,
  },
  { name: 'pebbling', size: 240, quickSize: 5, expected: 'unsat', generate: pyramidPebbling },
  { name: 'dense graph, too few colors', size: 70, quickSize: 20, generate: denseColoring(7) },
  { name: 'dense graph, enough colors', size: 120, quickSize: 20, generate: denseColoring(6.5) },
  {
    name: 'quasigroup',
    size: 30,
    quickSize: 6,
    expected: 'sat',
    generate: hardQuasigroup,
  },
];

function disguised(family: Family): Family {
  return {
    ...family,
    generate: (size, random) => scrambled(random, toClauses(family.generate(size, random))),
  };
}

/** The sizes of each give about half a million and five million clauses. */
const LARGE_FAMILIES = [
  { name: 'miter of twins', sizes: [112, 354], quickSizes: [4, 12], generate: twinMiter },
  {
    name: 'dense exclusions',
    sizes: [1420, 4480],
    quickSizes: [40, 120],
    generate: denseExclusions,
  },
];

function raceOnFamilies(bench: Bench): Promise<void> {
  const { settings } = bench;
  const timeLimit = Math.min(settings.timeLimit, MAX_SECONDS);
  const peers = bench.peers.filter(({ name }) => name !== SLOWEST_PEER || settings.peers);
  const brief = { ...bench, peers, settings: { ...settings, timeLimit } };
  return race(brief, generateInstances(brief, FAMILIES.map(disguised)));
}

async function timeRecovery({ root, scratch, settings, faults }: Bench): Promise<void> {
  const file = join(scratch, 'large.cnf');
  const command = fdsatCommand(root, 'inspect', file);
  printHeader(['Instance', 'Clauses', 'fdsat inspect', 'For a million clauses']);
  for (const { name, sizes, quickSizes, generate } of LARGE_FAMILIES) {
    for (const size of settings.quick ? quickSizes : sizes) {
      const random = new Random(1);
      const problem = generate(size, random);
      writeDimacs(problem, file, random);
      const run = await measure(command, { timeLimit: INSPECTION_SECONDS });
      if (run.exitCode !== 0) {
        faults.push(`inspecting ${name} ${size}: ${describeFailure(run)}`);
        continue;
      }
      const { count } = problem.clauses;
      printRow([
        `${name} ${size}`,
        formatCount(count),
        `${formatSeconds(run.seconds)}, ${formatBytes(run.peakBytes)}`,
        formatSeconds((run.seconds / count) * 1e6),
      ]);
    }
  }
  console.log('\nThe whole process, which reads the file and runs every recovery, but no search.');
}

export const structureSuite: Suite = {
  summary: 'a race on scrambled CNF that hides structure, and how recovery scales',
  async run(bench) {
    await raceOnFamilies(bench);
    console.log();
    await timeRecovery(bench);
  },
};
