import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from '../../src/base/random.js';
import { randomFormula } from '../generators/texts.js';
import type { Bench, Suite } from '../harness/bench.js';
import { measureOrFail, repeat } from '../harness/measure.js';
import {
  formatCount,
  formatSeconds,
  printHeader,
  printTarget,
  printTimeTarget,
  TARGET_TITLES,
} from '../harness/report.js';
import { GROWTH, LINEAR_GROWTH, median } from '../harness/score.js';
import { fdsatCommand } from '../harness/solvers.js';

const FULL = { connectives: 1_000_000, queens: 200, repeats: 3, starts: 7 };
const QUICK = { connectives: 10_000, queens: 20, repeats: 1, starts: 1 };

const TARGET_SECONDS = 5;
const TARGET_SPEEDUP = 2;
const CONNECTIVES_PER_NAME = 10;

const SUDOKU = '8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..';
const PEER_SUDOKU = `
  const Logic = require('logic-solver');
  const puzzle = process.argv[1];
  const nine = [0, 1, 2, 3, 4, 5, 6, 7, 8];
  const has = (row, column, digit) => ['cell', row, column, digit].join('_');
  const solver = new Logic.Solver();
  const once = (nameOf) => solver.require(Logic.exactlyOne(nine.map(nameOf)));
  for (const first of nine) {
    for (const second of nine) {
      const [top, left] = [first - (first % 3), 3 * (first % 3)];
      once((digit) => has(first, second, digit));
      once((column) => has(first, column, second));
      once((row) => has(row, first, second));
      once((place) => has(top + Math.floor(place / 3), left + (place % 3), second));
      if (puzzle[9 * first + second] !== '.') {
        solver.require(has(first, second, puzzle[9 * first + second] - 1));
      }
    }
  }
  const solution = solver.solve();
  const digitAt = (row, column) => 1 + nine.find((digit) => solution.evaluate(has(row, column, digit)));
  console.log(nine.map((row) => nine.map((column) => digitAt(row, column)).join(' ')).join('\\n'));`;

export const modelsSuite: Suite = {
  summary: 'the modeling language and the library, against their targets',
  async run(bench) {
    const sizes = bench.settings.quick ? QUICK : FULL;
    printHeader(TARGET_TITLES);
    await conversion(bench, sizes);
    await queens(bench, sizes);
    await sudoku(bench, sizes);
    console.log(
      '\nTimes are medians of whole processes. The formula is a random tree of binary connectives,',
      `with a name for every ${CONNECTIVES_PER_NAME}. Its growth leaves out the time for one connective.`,
    );
  },
};

async function conversion(bench: Bench, { connectives, repeats }: typeof FULL): Promise<void> {
  const file = join(bench.scratch, 'formula.fds');
  const command = fdsatCommand(bench.root, 'convert', file, '--to', 'cnf', '-o', `${file}.cnf`);
  const times: number[] = [];
  for (const size of [1, connectives / GROWTH, connectives]) {
    const names = Math.ceil(size / CONNECTIVES_PER_NAME) + 1;
    writeFileSync(file, randomFormula(size, names, new Random(1)));
    times.push((await time(bench, command, repeats)).seconds);
  }
  const [trivial, small, large] = times;
  const growth = (large - trivial) / (small - trivial);
  printTimeTarget(
    `Converting ${formatCount(connectives)} connectives to CNF`,
    large,
    TARGET_SECONDS,
  );
  printTarget(
    'That ÷ a formula a tenth its size',
    `${growth.toFixed(1)}×`,
    `at most ${LINEAR_GROWTH}×`,
    growth > 0 && growth <= LINEAR_GROWTH,
  );
}

async function queens(bench: Bench, { queens: size, repeats }: typeof FULL): Promise<void> {
  const command = [...bench.fdsat.command, 'examples/queens.fds', '-D', `n=${size}`, '--json'];
  const { seconds, output } = await time(bench, command, repeats);
  const columns = Object.values<number>(JSON.parse(output).model ?? {});
  const linesTaken = (slope: number): number =>
    new Set(columns.map((column, row) => column + slope * row)).size;
  if ([-1, 0, 1].some((slope) => linesTaken(slope) !== size)) {
    bench.faults.push(`the answer for ${size} queens is wrong`);
  }
  printTimeTarget(`Solving ${size} queens from the language`, seconds, TARGET_SECONDS);
}

async function sudoku(bench: Bench, { starts }: typeof FULL): Promise<void> {
  const ours = await time(bench, [process.execPath, 'examples/sudoku.js', SUDOKU], starts);
  const theirs = await time(
    bench,
    [process.execPath, '--input-type=commonjs', '-e', PEER_SUDOKU, SUDOKU],
    starts,
  );
  if (ours.output !== theirs.output) {
    bench.faults.push('fdsat and logic-solver disagree on the sudoku');
  }
  const speedup = theirs.seconds / ours.seconds;
  printTarget(
    'A hard sudoku: logic-solver ÷ the library',
    `${speedup.toFixed(1)}× (${formatSeconds(theirs.seconds)} ÷ ${formatSeconds(ours.seconds)})`,
    `at least ${TARGET_SPEEDUP}×`,
    speedup >= TARGET_SPEEDUP,
  );
}

async function time(
  bench: Bench,
  command: string[],
  repeats: number,
): Promise<{ seconds: number; output: string }> {
  const options = { folder: bench.root, keepOutput: true, bare: true };
  const runs = await repeat(repeats, () => measureOrFail(command, [0], options));
  return { seconds: median(runs.map(({ seconds }) => seconds)), output: runs[0].output };
}
