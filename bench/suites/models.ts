import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from '../../src/base/random.js';
import type { Bench, Suite } from '../harness/bench.js';
import { describeFailure, measure } from '../harness/measure.js';
import { formatSeconds, printHeader, printRow } from '../harness/report.js';
import { median } from '../harness/score.js';

const FULL = { connectives: 1_000_000, queens: 200, repeats: 3, starts: 7 };
const QUICK = { connectives: 10_000, queens: 20, repeats: 1, starts: 1 };

const TIME_LIMIT = 120;
const TARGET_SECONDS = 5;
const TARGET_SPEEDUP = 2;
const GROWTH = 10;
/** "Linear" leaves room for the caches, which hold less of the larger formula. */
const TARGET_GROWTH = 1.5 * GROWTH;
const CONNECTIVES = ['&', '|', '^', '->', '<->'];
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
    printHeader(['Measure', 'Result', 'Target', 'Verdict']);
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
  const command = [
    process.execPath,
    'bin/fdsat.js',
    'convert',
    file,
    '--to',
    'cnf',
    '-o',
    `${file}.cnf`,
  ];
  const times: number[] = [];
  for (const size of [1, connectives / GROWTH, connectives]) {
    writeFileSync(
      file,
      randomFormula(size, Math.ceil(size / CONNECTIVES_PER_NAME) + 1, new Random(1)),
    );
    times.push((await time(bench, command, repeats)).seconds);
  }
  const [trivial, small, large] = times;
  const growth = (large - trivial) / (small - trivial);
  printTime(`Converting ${connectives.toLocaleString('en-US')} connectives to CNF`, large);
  printResult(
    'That ÷ a formula a tenth its size',
    `${growth.toFixed(1)}×`,
    `at most ${TARGET_GROWTH}×`,
    growth > 0 && growth <= TARGET_GROWTH,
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
  printTime(`Solving ${size} queens from the language`, seconds);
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
  printResult(
    'A hard sudoku: logic-solver ÷ the library',
    `${speedup.toFixed(1)}× (${formatSeconds(theirs.seconds)} ÷ ${formatSeconds(ours.seconds)})`,
    `at least ${TARGET_SPEEDUP}×`,
    speedup >= TARGET_SPEEDUP,
  );
}

/** Each side gets a tenth of the size or more, so the recursion stays shallow. */
function randomFormula(size: number, names: number, random: Random): string {
  if (size === 0) {
    return `${random.below(2) === 0 ? '!' : ''}v${random.below(names)}`;
  }
  const margin = Math.floor(size / 10);
  const leftSize = margin + random.below(size - 2 * margin);
  const left = randomFormula(leftSize, names, random);
  const right = randomFormula(size - 1 - leftSize, names, random);
  return `(${left} ${CONNECTIVES[random.below(CONNECTIVES.length)]} ${right})`;
}

async function time(
  bench: Bench,
  command: string[],
  repeats: number,
): Promise<{ seconds: number; output: string }> {
  const options = { timeLimit: TIME_LIMIT, folder: bench.root, keepOutput: true, bare: true };
  const times: number[] = [];
  let output = '';
  while (times.length < repeats) {
    const measurement = await measure(command, options);
    if (measurement.exitCode !== 0) {
      throw new Error(`${command.join(' ')} failed (${describeFailure(measurement)})`);
    }
    times.push(measurement.seconds);
    output = measurement.output;
  }
  return { seconds: median(times), output };
}

function printTime(title: string, seconds: number): void {
  printResult(title, formatSeconds(seconds), `under ${TARGET_SECONDS} s`, seconds < TARGET_SECONDS);
}

function printResult(title: string, result: string, target: string, isMet: boolean): void {
  printRow([title, result, target, isMet ? 'met' : 'missed']);
}
