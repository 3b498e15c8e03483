import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fdsat, scratchFolder } from '../support/command.js';

const UNSAT = 'p cnf 2 4\n1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0\n';
const FINITE_UNSAT = 'p cnf 1 2\nd 1 3\n1=0 0\n1=1 1=2 0\n';

function prove(input: string, ...args: string[]) {
  const folder = scratchFolder();
  const { status } = fdsat(['--proof', 'proof', ...args], input, folder);
  const read = (name: string) => [name, readFileSync(join(folder, name), 'latin1')];
  return { status, files: Object.fromEntries(readdirSync(folder).map(read)) };
}

test('a proof is binary unless text is asked for, and ends with the empty clause', () => {
  const binary = prove(UNSAT);
  expect(Object.keys(binary.files)).toEqual(['proof']);
  expect(binary.files.proof.slice(-2)).toBe('a\0');
  expect(prove(UNSAT, '--proof-format', 'text').files.proof).toMatch(/^0\n$(?![^])/m);
});

test('finite-domain input also gets its CNF', () => {
  const { status, files } = prove(FINITE_UNSAT);
  expect(status).toBe(20);
  expect(files['proof.cnf']).toMatch(/^p cnf 3 /m);
  expect(fdsat(['--strict'], files['proof.cnf']).status).toBe(20);
});

test('a proof that goes to a device gets no CNF', () => {
  const { stdout } = fdsat(['--proof', '/dev/null'], FINITE_UNSAT);
  expect(stdout).toBe('c the proof is in /dev/null\ns UNSATISFIABLE\n');
});

test('assumptions become units of the refuted CNF', () => {
  const { status, files } = prove(
    'p cnf 2 1\n1 2 0\n',
    '--assume',
    '-1 -2',
    '--proof-format',
    'text',
  );
  expect(status).toBe(20);
  expect(files['proof.cnf']).toContain('p cnf 2 3\n1 2 0\n-1 0\n-2 0\n');
  expect(files.proof).toMatch(/^0$/m);
});

test.each([
  ['a solution', 'p cnf 1 1\nd 1 3\n1=0 0\n', 10],
  ['an error', 'p cnf 1 1\n? 0\n', 1],
])('%s leaves no file', (_, input, status) => {
  expect(prove(input)).toEqual({ status, files: {} });
});

test.each(['input.cnf', './input.cnf', 'link', 'input'])('--proof %s spares the input', (name) => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'input.cnf'), FINITE_UNSAT);
  symlinkSync('input.cnf', join(folder, 'link'));
  const { status, stderr } = fdsat(['input.cnf', '--proof', name], '', folder);
  expect(status).toBe(1);
  expect(stderr).toContain('overwrite the input');
  expect(readFileSync(join(folder, 'input.cnf'), 'utf8')).toBe(FINITE_UNSAT);
  expect(readdirSync(folder)).toEqual(['input.cnf', 'link']);
});
