import { join } from 'node:path';
import type { Bench, Suite } from '../../harness/bench.js';
import { measureOrFail } from '../../harness/measure.js';
import {
  formatBytes,
  formatCount,
  formatSeconds,
  MEGABYTE,
  printHeader,
  printTarget,
  printTimeTarget,
  TARGET_TITLES,
} from '../../harness/report.js';
import { measureLimits, TARGET_MILLISECONDS } from './limits.js';
import { compareStrategies } from './strategies.js';

const FULL = {
  solutions: 1_000_000,
  queens: 12,
  boards: 14_200,
  solves: 10_000,
  solvers: 500,
  holes: 60,
};
const QUICK = { solutions: 1000, queens: 6, boards: 4, solves: 100, solvers: 3, holes: 14 };

const ABORTS = 10;
const QUEENS_SECONDS = 5;
const INCREMENTAL_SECONDS = 1;
/** "Steady" and "flat" compare the last tenth with the second, since the first warms up. */
const MOST_SLOWDOWN = 1.5;
const MOST_GROWTH = MEGABYTE;
const MOST_BYTES_FOR_SOLVERS = 300 * MEGABYTE;

interface Figures {
  /** How many answers were as they should be. */
  readonly count: number;
  readonly seconds: number;
  readonly peakBytes: number;
  readonly parts: readonly { readonly seconds: number; readonly bytes: number }[];
}

export const questionsSuite: Suite = {
  summary: 'enumeration, incremental solves, limits and optimization',
  async run(bench) {
    const { solutions, queens, boards, solves, solvers, holes } = bench.settings.quick
      ? QUICK
      : FULL;
    printHeader(TARGET_TITLES);
    printStream(solutions, await runProgram(bench, 'stream', solutions, solutions));
    printTimeTarget(
      `All ${formatCount(boards)} solutions of ${queens} queens`,
      (await runProgram(bench, 'queens', queens, boards)).seconds,
      QUEENS_SECONDS,
    );
    printTimeTarget(
      `${formatCount(solves)} small incremental solves`,
      (await runProgram(bench, 'incremental', solves, solves)).seconds,
      INCREMENTAL_SECONDS,
    );
    const { peakBytes } = await runProgram(bench, 'disposable', solvers, solvers);
    printTarget(
      `Peak memory over ${solvers} short-lived solvers of 10,000 clauses`,
      formatBytes(peakBytes),
      `at most ${formatBytes(MOST_BYTES_FOR_SOLVERS)}`,
      peakBytes <= MOST_BYTES_FOR_SOLVERS,
    );
    printTimeTarget(
      `The latest answer to ${ABORTS} aborts of solveAsync`,
      (await runProgram(bench, 'abort', holes, ABORTS)).seconds,
      TARGET_MILLISECONDS / 1000,
    );
    console.log('\nThese times are taken inside a fresh process that uses the library.\n');
    await measureLimits(bench);
    console.log();
    await compareStrategies(bench);
  },
};

async function runProgram(
  bench: Bench,
  name: string,
  size: number,
  count: number,
): Promise<Figures> {
  const program = join(bench.root, 'bench/programs/questions.js');
  const command = [process.execPath, '--expose-gc', program, name, String(size)];
  const run = await measureOrFail(command, [0], { keepOutput: true });
  const figures: Figures = JSON.parse(run.output);
  if (figures.count !== count) {
    bench.faults.push(`${name} gave ${figures.count} right answers, and not ${count}`);
  }
  return figures;
}

function printStream(solutions: number, { parts }: Figures): void {
  const [second, last] = [parts[1], parts[parts.length - 1]];
  const total = parts.reduce((sum, { seconds }) => sum + seconds, 0);
  const slowdown = last.seconds / second.seconds;
  printTarget(
    `Streaming ${formatCount(solutions)} solutions: last tenth's time ÷ second's`,
    `${slowdown.toFixed(2)}× (${formatSeconds(total)} in all)`,
    `at most ${MOST_SLOWDOWN}×`,
    slowdown <= MOST_SLOWDOWN,
  );
  printTarget(
    'Memory in use after those two tenths',
    `${formatBytes(second.bytes)}, then ${formatBytes(last.bytes)}`,
    `at most ${formatBytes(MOST_GROWTH)} more`,
    last.bytes - second.bytes <= MOST_GROWTH,
  );
}
