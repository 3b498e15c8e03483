import { toClauses } from '../../src/encode/to-cnf.js';
import { randomColoring } from '../../src/families/coloring.js';
import { randomClauses } from '../../src/families/random-clauses.js';
import { randomCsp } from '../../src/families/random-csp.js';
import { factoring, multiplierMiter, randomPrime } from '../generators/circuits.js';
import type { Bench, Suite } from '../harness/bench.js';
import { generateInstances, type Family } from '../harness/race.js';
import { formatSeconds, printHeader, printRow } from '../harness/report.js';
import { findFaults, isAnswered, meanRatio } from '../harness/score.js';
import { solve, withFlags, type Run } from '../harness/solvers.js';

/** Shorter runs say more about start-up than about threads. */
const MIN_SECONDS = 2;
const RIVALS = ['--threads 2', '--threads 2 --cubes'];

const FAMILIES: Family[] = [
  {
    name: 'random 3-SAT',
    size: 260,
    quickSize: 50,
    generate: (variables, random) =>
      randomClauses({ variables, clauses: Math.round(4.4 * variables), width: 3 }, { random }),
  },
  { name: 'multiplier miter', size: 8, quickSize: 3, expected: 'unsat', generate: multiplierMiter },
  {
    name: 'factoring a prime',
    size: 17,
    quickSize: 6,
    expected: 'unsat',
    generate: (bits, random) => factoring(randomPrime(2 * bits - 1, random), bits),
  },
  {
    name: '4-coloring as CNF',
    size: 165,
    quickSize: 20,
    generate: (vertices, random) =>
      toClauses(
        randomColoring({ vertices, edges: Math.round(4.4 * vertices), colors: 4 }, { random }),
      ),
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
  for (const { name, file, expected } of generateInstances(once, FAMILIES)) {
    const runs = [];
    for (const solver of solvers) {
      runs.push(await solve(solver, file, settings.timeLimit));
    }
    const faults = findFaults(runs, expected);
    bench.faults.push(...faults.map((fault) => `${name}: ${fault}`));
    const answer = faults.length > 0 ? 'FAULT' : (runs.find(isAnswered)?.outcome ?? 'unknown');
    const cells = runs.map((run) => (isAnswered(run) ? formatSeconds(run.seconds) : run.outcome));
    printRow([name, answer, ...cells]);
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
