import { toClauses } from '../../src/encode/to-cnf.js';
import { randomCsp } from '../../src/families/random-csp.js';
import { multiplierMiter } from '../generators/circuits.js';
import { factoringAPrime, randomSat, sparseColoring } from '../generators/families.js';
import type { Bench, Suite } from '../harness/bench.js';
import { formatTime, generateInstances, judge, type Family } from '../harness/race.js';
import { printHeader, printRow } from '../harness/report.js';
import { meanRatio } from '../harness/score.js';
import { solve, withFlags, type Run } from '../harness/solvers.js';

/** Shorter runs say more about start-up than about threads. */
const MIN_SECONDS = 2;
const RIVALS = ['--threads 2', '--threads 2 --cubes'];

const FAMILIES: Family[] = [
  {
    name: 'random 3-SAT',
    size: 260,
    quickSize: 50,
    generate: randomSat(3, 4.4),
  },
  { name: 'multiplier miter', size: 8, quickSize: 3, expected: 'unsat', generate: multiplierMiter },
  {
    name: 'factoring a prime',
    size: 17,
    quickSize: 6,
    expected: 'unsat',
    generate: factoringAPrime,
  },
  {
    name: '4-coloring as CNF',
    size: 165,
    quickSize: 20,
    generate: (vertices, random) => toClauses(sparseColoring(4, 4.4)(vertices, random)),
  },
  {
    name: 'random CSP',
    size: 42,
    quickSize: 12,
    generate: (variables, random) =>
      randomCsp({ variables, size: 15, pairs: 5 * variables, nogoods: 92 }, { random }),
  },
];

export const threadsSuite: Suite = {
  summary: 'two threads against one, as a portfolio and by cubes',
  run: compareThreads,
};

async function compareThreads(bench: Bench): Promise<void> {
  const { fdsat, settings } = bench;
  const rivals = [...RIVALS, ...(settings.against ?? [])];
  const solvers = [fdsat, ...rivals.map((flags) => withFlags(fdsat, flags))];
  printHeader(['Instance', 'Answer', 'one thread', ...rivals]);
  const longRows: Run[][] = [];
  // One instance of each family keeps the suite short.
  const once = { ...bench, settings: { ...settings, seeds: 1 } };
  for (const instance of generateInstances(once, FAMILIES)) {
    const runs = [];
    for (const solver of solvers) {
      runs.push(await solve(solver, instance.file, settings.timeLimit));
    }
    printRow([instance.name, judge(bench, instance, runs), ...runs.map(formatTime)]);
    if (runs[0].seconds > MIN_SECONDS) {
      longRows.push(runs);
    }
  }
  if (longRows.length > 0) {
    const [alone, ...others] = solvers.map((_, column) => longRows.map((runs) => runs[column]));
    const speedUps = others.map((runs) => meanRatio(alone, runs, settings.timeLimit).toFixed(2));
    printRow(['Speed-up, geometric mean', '', '', ...speedUps]);
  }
  console.log(
    `\nWall time of the whole process. The mean is over the ${longRows.length} instances that take one`,
    `thread over ${MIN_SECONDS} s. A run without an answer counts as twice the limit of ${settings.timeLimit} s.`,
  );
}
