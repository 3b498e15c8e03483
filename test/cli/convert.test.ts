import { closeSync, linkSync, openSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fdsat, run, scratchFolder } from '../support/command.js';

const INPUT = 'p cnf 2 1\nd 1 3\n1!=0 2 0\n';

test('writes the same to standard output and to a file', () => {
  const folder = scratchFolder();
  const args = ['convert', '-', '--to', 'cnf', '--encoding', 'log'];
  const printed = fdsat(args, INPUT);
  expect(printed).toMatchObject({ status: 0, stderr: '' });
  expect(printed.stdout).toMatch(/^p cnf 3 2\n(c name .*\n)+1 2 3 0\n-1 -2 0\n$/);
  expect(fdsat([...args, '-o', 'out.cnf'], INPUT, folder)).toMatchObject({ status: 0, stdout: '' });
  expect(readFileSync(join(folder, 'out.cnf'), 'utf8')).toBe(printed.stdout);
});

test.each([
  ['', INPUT, /--to/],
  ['--to pdf', INPUT, /cnf, fd, xcnf, knf, opb/],
  ['--to cnf --encoding no-negation', INPUT, /is for fd/],
  ['--to cnf', 'p cnf 1 0\nd 1 100000\n', /past the limit.*\n.*ladder/],
  ['--to cnf', 'p cnf 1 1\n1=5 0\n', /<stdin>:2:\d+: error/],
  ['--to opb --strict', `c ind 1 0\n${INPUT}`, /error: opb cannot hold a projection/],
])('refusal %# leaves no file', (flags, input, message) => {
  const folder = scratchFolder();
  const args = `convert - -o out ${flags}`.trim().split(' ');
  expect(fdsat(args, input, folder)).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
  expect(readdirSync(folder)).toEqual([]);
});

test('warns of what is left out', () => {
  expect(fdsat(['convert', '-', '--to', 'opb'], `c ind 1 0\n${INPUT}`)).toMatchObject({
    status: 0,
    stderr: 'fdsat: warning: opb cannot hold a projection, so it is left out\n',
  });
});

test('does not overwrite its input', () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'in.cnf'), INPUT);
  const result = fdsat(['convert', 'in.cnf', '--to', 'cnf', '-o', './in.cnf'], '', folder);
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('overwrite') });
  expect(readFileSync(join(folder, 'in.cnf'), 'utf8')).toBe(INPUT);
});

test('does not overwrite an input that has another name, or is its standard input', () => {
  const folder = scratchFolder();
  const input = join(folder, 'in.cnf');
  writeFileSync(input, INPUT);
  linkSync(input, join(folder, 'link.cnf'));
  const refusal = { status: 1, stderr: expect.stringContaining('overwrite the input') };
  expect(fdsat(['convert', input, '--to', 'cnf', '-o', 'link.cnf'], '', folder)).toMatchObject(
    refusal,
  );
  const descriptor = openSync(input, 'r');
  const args = ['bin/fdsat.js', 'convert', '-', '--to', 'cnf', '-o', input];
  const result = run(process.execPath, args, { stdio: [descriptor, 'pipe', 'pipe'] });
  closeSync(descriptor);
  expect(result).toMatchObject(refusal);
  expect(readFileSync(input, 'utf8')).toBe(INPUT);
});
