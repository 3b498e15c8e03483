import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { TARGET_FORMATS } from '../../src/encode/choices.js';
import { fdsat, ROOT, scratchFolder } from '../support/command.js';

const [SATISFIABLE, UNSATISFIABLE] = [10, 20];
const TRIANGLE = 'p edge 3 3\ne 1 2\ne 2 3\ne 1 3\n';
const MANUAL = readFileSync(join(ROOT, 'docs/generate.md'), 'utf8');

const generate = (line: string, input = '', cwd = ROOT) =>
  fdsat(['generate', ...line.split(' ')], input, cwd);

test('lists the families that the manual describes', () => {
  const { status, stdout } = fdsat(['generate']);
  const listed = [...stdout.matchAll(/^ {2}(\w.*?)(?: \[--planted\])?$/gm)];
  const described = [...MANUAL.matchAll(/^\| `([a-z-]+ [A-Z].*?)`/gm)].filter(
    ([, usage]) => !usage.startsWith('-'),
  );
  const usages = (matches: string[][]) => matches.map(([, usage]) => usage).sort();
  expect(status).toBe(0);
  expect(usages(listed)).toContain('queens SIDE');
  expect(usages(listed)).toEqual(usages(described));
});

test.each([
  ['pigeonhole 12', 'p cnf 13 936'],
  ['pigeonhole 3 --to cnf', 'p cnf 12 34'],
  ['ordering 20', 'p cnf 380 7050'],
])('%s has the header %s', (line, header) => {
  expect(generate(line).stdout.split('\n')).toContain(header);
});

test.each(TARGET_FORMATS)('%s reads back with the same answer', (format) => {
  for (const [line, status] of [
    ['queens 8', SATISFIABLE],
    ['chessboard 4', UNSATISFIABLE],
    ['tseitin 8 5 --planted', SATISFIABLE],
    ['tseitin 8 5', UNSATISFIABLE],
  ] as const) {
    const { stdout } = generate(`${line} --to ${format}`);
    expect(fdsat(['--strict'], stdout), line).toMatchObject({ status, stderr: '' });
  }
});

test('the bytes depend on the seed alone, in a file as on standard output', () => {
  const folder = scratchFolder();
  const line = 'random-fd 20 2..6 50 --planted --seed';
  expect(generate(`${line} 5 -o out`, '', folder)).toEqual({ status: 0, stdout: '', stderr: '' });
  const written = readFileSync(join(folder, 'out'), 'utf8');
  expect(generate(`${line} 5`).stdout).toBe(written);
  expect(generate(`${line} 6`).stdout).not.toBe(written);
});

test('colors a graph from standard input, and keeps the names of its vertices', () => {
  expect(fdsat([], generate('coloring - 2', TRIANGLE).stdout).status).toBe(UNSATISFIABLE);
  const { stdout } = generate('coloring - 3', 'wa nt\nnt sa\nsa wa\n');
  expect(stdout).toContain('"nt"');
  expect(fdsat([], stdout).status).toBe(SATISFIABLE);
});

test.each([
  ['queens x -o out', 'SIDE must be a whole number of 1 or more, not "x"'],
  ['queens 8 --seed x', 'seed must be an integer'],
  ['queens 8 --to fds', 'Allowed choices are'],
  ['pigeonhole 100000 -o out', 'past the limit'],
  ['coloring absent.col 3', 'absent.col: error: '],
  ['coloring map.col 3 -o ./map.col', 'would overwrite the input'],
])('%s fails, and touches no file', (line, message) => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'map.col'), TRIANGLE);
  const stderr = expect.stringContaining(message);
  expect(generate(line, '', folder)).toEqual({ status: 1, stdout: '', stderr });
  expect(readdirSync(folder)).toEqual(['map.col']);
  expect(readFileSync(join(folder, 'map.col'), 'utf8')).toBe(TRIANGLE);
});
