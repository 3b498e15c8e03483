import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fdsat, run, scratchFolder } from '../support/command.js';
import { hardCnf } from '../support/hard-clauses.js';

const hasCadical = run('cadical', ['--version']).status === 0;
const MAP = 'var a, b, c in {red, green, blue}\na != b\nb != c\na != c\n';

function split(input: string, ...flags: string[]) {
  const path = join(scratchFolder(), 'cubes.icnf');
  return { path, ...fdsat(['split', '-o', path, ...flags], input) };
}

function statusesOf(path: string) {
  const lines = fdsat([path, '--json']).stdout.trim().split('\n');
  return lines.map((line) => JSON.parse(line).status);
}

describe('split', () => {
  test('writes the clauses, and cubes that cover every assignment', () => {
    const { path, status, stdout } = split(hardCnf(100), '--cube-count', '10');
    const lines = readFileSync(path, 'utf8').trim().split('\n');
    const cubes = lines.filter((line) => line.startsWith('a '));
    const [open, refuted] = stdout.match(/\d+/g).map(Number);
    expect([status, open + refuted]).toEqual([0, cubes.length]);
    expect(cubes.length).toBeGreaterThanOrEqual(10);
    expect(lines).toEqual(['p inccnf', ...hardCnf(100).trim().split('\n').slice(1), ...cubes]);
    expect(statusesOf(path)).toEqual(cubes.map(() => 'unsat'));

    const negations = cubes.map((cube) => cube.slice(2).replace(/-?\d+/g, (word) => `${-word}`));
    expect(fdsat(['-'], `p cnf 100 ${cubes.length}\n${negations.join('\n')}\n`).status).toBe(20);
  });

  test("splits a model on its variables' values, under what is assumed", () => {
    const { path, stdout } = split(MAP, '--assume', 'a != red', '--assume', 'b != red');
    expect(stdout).toBe('cubes: 2 open, 1 refuted\n');
    expect(statusesOf(path)).toEqual(['sat', 'sat', 'unsat']);
  });

  test.runIf(hasCadical).each([
    ['unsatisfiable', hardCnf(100), 20],
    ['satisfiable', MAP, 10],
    ['refuted at once', 'p cnf 1 2\n1 0\n-1 0\n', 20],
  ])('CaDiCaL reads a problem that is %s', (_, input, status) => {
    expect(run('cadical', ['-q', split(input).path]).status).toBe(status);
  });

  test('leaves no file if it is stopped', () => {
    const { path, status, stderr } = split(
      hardCnf(900),
      '--cube-count',
      '1e7',
      '--time-limit',
      '0.3',
    );
    expect([status, stderr]).toEqual([
      2,
      'fdsat: stopped by the time limit; nothing was written\n',
    ]);
    expect(existsSync(path)).toBe(false);
  });

  test('does not overwrite its input', () => {
    const path = join(scratchFolder(), 'problem.cnf');
    writeFileSync(path, hardCnf(10));
    expect(fdsat(['split', path, '-o', path]).stderr).toContain('would overwrite the input');
    expect(readFileSync(path, 'utf8')).toBe(hardCnf(10));
  });

  test('says that it leaves an objective out, and refuses to under --strict', () => {
    const wcnf = 'p wcnf 2 2 9\n9 1 2 0\n1 1 0\n';
    const stderr = expect.stringContaining('cannot hold an objective');
    expect(split(wcnf)).toMatchObject({ status: 0, stderr });
    expect(split(wcnf, '--strict')).toMatchObject({ status: 1, stderr });
  });

  test('refuses to make no cubes', () => {
    expect(split(MAP, '--cube-count', '0').stderr).toContain('must be 1 or more');
  });
});
