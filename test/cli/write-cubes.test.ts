import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fdsat, run, scratchFolder } from '../support/command.js';
import { hardCnf } from '../support/hard-clauses.js';

const hasCadical = run('cadical', ['--version']).status === 0;
const MAP = 'var a, b, c in {red, green, blue}\na != b\nb != c\na != c\n';

function writeCubes(input: string, ...flags: string[]) {
  const path = join(scratchFolder(), 'cubes.icnf');
  return { path, ...fdsat(['-', '--write-cubes', path, ...flags], input) };
}

function statusesOf(path: string) {
  const lines = fdsat([path, '--json']).stdout.trim().split('\n');
  return lines.map((line) => JSON.parse(line).status);
}

describe('--write-cubes', () => {
  test('writes the clauses, and cubes that cover every assignment', () => {
    const { path, status, stdout } = writeCubes(hardCnf(100), '--cube-count', '10', '--json');
    const lines = readFileSync(path, 'utf8').trim().split('\n');
    const cubes = lines.filter((line) => line.startsWith('a '));
    expect({ status, ...JSON.parse(stdout) }).toMatchObject({ status: 0, cubes: cubes.length });
    expect(cubes.length).toBeGreaterThanOrEqual(10);
    expect(lines).toEqual(['p inccnf', ...hardCnf(100).trim().split('\n').slice(1), ...cubes]);
    expect(statusesOf(path)).toEqual(cubes.map(() => 'unsat'));

    const negations = cubes.map((cube) => cube.slice(2).replace(/-?\d+/g, (word) => `${-word}`));
    expect(fdsat(['-'], `p cnf 100 ${cubes.length}\n${negations.join('\n')}\n`).status).toBe(20);
  });

  test("splits a model on its variables' values, under what is assumed", () => {
    const { path, stdout } = writeCubes(MAP, '--assume', 'a != red', '--assume', 'b != red');
    expect(stdout).toMatch(/^c wrote 3 cubes to .*; lookahead refutes 1\n$/);
    expect(statusesOf(path)).toEqual(['sat', 'sat', 'unsat']);
  });

  test.runIf(hasCadical).each([
    ['unsatisfiable', hardCnf(100), 20],
    ['satisfiable', MAP, 10],
    ['refuted at once', 'p cnf 1 2\n1 0\n-1 0\n', 20],
  ])('CaDiCaL reads a problem that is %s', (_, input, status) => {
    expect(run('cadical', ['-q', writeCubes(input).path]).status).toBe(status);
  });

  test('leaves no file if it is stopped', () => {
    const { path, stdout } = writeCubes(hardCnf(900), '--cube-count', '1e7', '--time-limit', '0.3');
    expect(stdout).toContain('s UNKNOWN');
    expect(existsSync(path)).toBe(false);
  });

  test('does not overwrite its input', () => {
    const path = join(scratchFolder(), 'problem.cnf');
    writeFileSync(path, hardCnf(10));
    expect(fdsat([path, '--write-cubes', path]).stderr).toContain('would overwrite the input');
    expect(readFileSync(path, 'utf8')).toBe(hardCnf(10));
  });
});

// The address is no URL, so a refusal that failed to come could not reach any server either.
test.each([
  ['--redis none --proof p', '', 'cannot go with --proof'],
  ['--redis none --threads 2', '', 'cannot go with --threads'],
  ['--redis none --write-cubes -', '', 'cannot go with --write-cubes'],
  ['--redis none', 'p inccnf\n1 0\na 1 0\n', 'iCNF has one for each'],
  ['--redis none', 'p wcnf 1 1\n1 1 0\n', 'cannot optimize'],
  ['--redis none', 'p cnf 0 0\n', 'is not a URL'],
  ['--write-cubes - --proof p', '', 'cannot go with --proof'],
  ['--write-cubes - --json', '', 'would both write'],
  ['--write-cubes - --cube-count 0', '', 'must be 1 or more'],
  ['--cube-count 4', '', 'needs --write-cubes'],
])('%s is refused on %j', (flags, input, reason) => {
  const result = fdsat(['-', ...flags.split(' ')], input, scratchFolder());
  expect(result).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(reason) });
});

test.each([
  [['count', '--redis=redis://:secret@127.0.0.1:1']],
  [['redis://user:secret@127.0.0.1:1']],
])('a password in the misplaced URL of %j is not printed', (args) => {
  const { status, stderr } = fdsat(args);
  expect(status).toBe(1);
  expect(stderr).toContain('***@127.0.0.1');
  expect(stderr).not.toContain('secret');
});
