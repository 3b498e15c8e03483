import { expect, test } from 'vitest';
import { run } from '../support/command.js';

function linesOf(program: string, ...args: (string | number)[]) {
  const result = run(process.execPath, [`examples/${program}.js`, ...args.map(String)]);
  expect(result).toMatchObject({ status: 0, stderr: '' });
  return result.stdout.trimEnd().split('\n');
}

test('the planner solves the Sussman anomaly in three moves', () => {
  expect(linesOf('planner')).toEqual([
    'move C from A to table',
    'move B from table to C',
    'move A from table to B',
  ]);
});

test.each([
  [8, 8],
  [5, 6],
])('the knight tours %i by %i squares and returns', (rows, columns) => {
  const board = linesOf('knights-tour', rows, columns).map((line) => line.trim().split(/ +/));
  const visits = board
    .flatMap((cells, row) => cells.map((cell, column) => ({ time: Number(cell), row, column })))
    .sort((first, second) => first.time - second.time);
  expect(visits).toHaveLength(rows * columns);
  visits.forEach(({ time, row, column }, index) => {
    const next = visits[(index + 1) % visits.length];
    expect(time).toBe(index + 1);
    expect([Math.abs(next.row - row), Math.abs(next.column - column)].sort()).toEqual([1, 2]);
  });
});

test.each([0, 3, 4, 9])('a board of side %i has no closed tour', (side) => {
  expect(linesOf('knights-tour', side)).toEqual(['no closed tour']);
});

test("Peterson's protocol is safe", () => {
  expect(linesOf('mutual-exclusion')).toEqual(['safe for 20 steps']);
});

test('the trace of the broken protocol, replayed, lets both processes in', () => {
  const [headline, ...trace] = linesOf('mutual-exclusion', 'broken');
  expect(headline).toBe('both processes are critical after 6 steps:');
  const done: string[][] = [[], []];
  let turn = 0;
  for (const step of trace) {
    const [, number, line] = /^process (\d): (.*)$/.exec(step)!;
    const other = 1 - Number(number);
    turn = line === 'yield turn' ? other : turn;
    expect(line === 'wait' && done[other].includes('raise flag') && turn === other).toBe(false);
    done[Number(number)].push(line);
  }
  expect(done).toEqual(Array(2).fill(['yield turn', 'raise flag', 'wait']));
});

test('the resolver picks the newest versions that fit', () => {
  expect(linesOf('resolver', 'web')).toEqual(['web 3', 'http 3', 'log 3', 'tls 1']);
  expect(linesOf('resolver', 'web@2', 'orm')).toEqual([
    'web 2',
    'orm 2',
    'pool 2',
    'http 2',
    'log 2',
  ]);
});

test('the resolver explains a conflict, and leaves out what has no part in it', () => {
  expect(linesOf('resolver', 'web@3', 'orm', 'tls')).toEqual([
    'no versions fit, because:',
    '  you asked for web@3',
    '  you asked for orm',
    '  web 3 needs http 3',
    '  web 3 needs log 2 or 3',
    '  orm 1 needs pool 1',
    '  orm 2 needs pool 2',
    '  pool 1 needs log 1',
    '  pool 2 needs http 1 or 2',
  ]);
});

test('the map gets its colors', () => {
  expect(linesOf('australia')).toEqual([
    'WA = red',
    'NT = green',
    'SA = blue',
    'QLD = red',
    'NSW = green',
    'VIC = red',
    'Can WA be red if QLD is not? No',
  ]);
});

test('the sudoku gets its one solution, and a gap may be a zero', () => {
  const solution =
    '812753649943682175675491283154237896369845721287169534521974368438526917796318452';
  const solved = (...args) =>
    linesOf('sudoku', ...args)
      .join('')
      .replaceAll(' ', '');
  expect(solved()).toBe(solution);
  expect(solved(solution.replaceAll('5', '0'))).toBe(solution);
});
