import { join } from 'node:path';
import type { Bench, Suite } from '../harness/bench.js';
import { describeFailure, measure } from '../harness/measure.js';
import { formatBytes, formatSeconds, MEGABYTE, printHeader, printRow } from '../harness/report.js';
import { measureLimits, TARGET_MILLISECONDS } from './limits.js';
import { compareStrategies } from './strategies.js';

const FULL = { solutions: 1_000_000, queens: 12, boards: 14_200, solves: 10_000, holes: 60 };
const QUICK = { solutions: 1000, queens: 6, boards: 4, solves: 100, holes: 14 };

const TIME_LIMIT = 120;
const ABORTS = 10;
const QUEENS_SECONDS = 5;
const INCREMENTAL_SECONDS = 1;
/** "Steady" and "flat" compare the last tenth with the second, since the first warms up. */
const MOST_SLOWDOWN = 1.5;
const MOST_GROWTH = MEGABYTE;

interface Figures {
  /** How many answers were as they should be. */
  readonly count: number;
  readonly seconds: number;
  readonly parts: readonly { readonly seconds: number; readonly bytes: number }[];
}

export const questionsSuite: Suite = {
  summary: 'enumeration, incremental solves, limits and optimization',
  async run(bench) {
    const { solutions, queens, boards, solves, holes } = bench.settings.quick ? QUICK : FULL;
    printHeader(['Measure', 'Result', 'Target', 'Verdict']);
    printStream(solutions, await runProgram(bench, 'stream', solutions, solutions));
    printTime(
      `All ${spell(boards)} solutions of ${queens} queens`,
      await runProgram(bench, 'queens', queens, boards),
      QUEENS_SECONDS,
    );
    printTime(
      `${spell(solves)} small incremental solves`,
      await runProgram(bench, 'incremental', solves, solves),
      INCREMENTAL_SECONDS,
    );
    printTime(
      `The latest answer to ${ABORTS} aborts of solveAsync`,
      await runProgram(bench, 'abort', holes, ABORTS),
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
  const run = await measure(command, { timeLimit: TIME_LIMIT, keepOutput: true });
  if (run.exitCode !== 0) {
    throw new Error(`${command.join(' ')} failed (${describeFailure(run)})`);
  }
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
  printRow([
    `Streaming ${spell(solutions)} solutions: last tenth's time ÷ second's`,
    `${slowdown.toFixed(2)}× (${formatSeconds(total)} in all)`,
    `at most ${MOST_SLOWDOWN}×`,
    verdict(slowdown <= MOST_SLOWDOWN),
  ]);
  printRow([
    'Memory in use after those two tenths',
    `${formatBytes(second.bytes)}, then ${formatBytes(last.bytes)}`,
    `at most ${formatBytes(MOST_GROWTH)} more`,
    verdict(last.bytes - second.bytes <= MOST_GROWTH),
  ]);
}

function printTime(title: string, { seconds }: Figures, target: number): void {
  printRow([title, formatSeconds(seconds), `under ${target} s`, verdict(seconds < target)]);
}

function verdict(isMet: boolean): string {
  return isMet ? 'met' : 'missed';
}

function spell(count: number): string {
  return count.toLocaleString('en-US');
}
