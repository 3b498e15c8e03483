import { expect, test } from 'vitest';
import { readInput } from '../../src/formats/read.js';
import { forManySeeds, pick, readInPieces, some } from '../support/messy-text.js';

const STATEMENTS = [
  'c -> d',
  'x1 | x2',
  'p & q',
  'a',
  'k | g',
  'x1',
  'x',
  'p',
  'd',
  'c',
  'x1 <= 3',
  'k -1 >= 0',
  'p xor q',
  'p or q',
  'aag & aig',
  'min:= a & b',
  'aag\n2 * a >= 1',
  'h -> e',
  '0 < x + y',
  '3 * a + 2 * b >= 2 # rule 1 2',
  'count(a,\n1, 2) <= 2',
  '"1 2 0": a',
  'a ∧ ¬b',
  '% 1 2 0\nb',
];

test.each(STATEMENTS)('%j is a model', (text) => {
  expect(readInput(text)).toEqual({ format: 'fds', text });
});

test('a model comes out the same in any encoding, cut anywhere', () => {
  forManySeeds((random) => {
    const statements = STATEMENTS.filter((statement) => !statement.startsWith('0'));
    const padding = `c${'o'.repeat(pick(random, [0, 5000, 70_000]))}`;
    const text = [padding, ...some(random, 4, () => pick(random, statements))].join('\n');
    expect(readInPieces(text.split('\n'), random)).toEqual({ format: 'fds', text });
  }, 200);
});

test('a legacy comment spoils no other line', () => {
  const bytes = Buffer.concat([Buffer.from('# café\r\n', 'latin1'), Buffer.from('a ∧ b\x1a')]);
  expect(readInput(bytes).text).toBe('# café\na ∧ b');
});

test.each([
  ['p cnf 1 1\n1 0', { format: 'fds' }, 'fds'],
  ['p cnf 1 1\n1 0', { fileName: 'a.FDS.gz' }, 'fds'],
  ['1 0', { fileName: 'a.fds', format: 'knf' }, 'cnf'],
  ['p cnf 1 1\n1 0', { fileName: 'a.opb' }, 'cnf'],
  ['1 0\np cnf 1 1', { fileName: 'a.csv' }, 'cnf'],
  ['p edge 1 0', { fileName: 'a.cnf' }, 'graph'],
  ['aag 0 0 0 1 0\n1\nc\np cnf 1 1', { fileName: 'a.cnf' }, 'aiger'],
  ['\n* note\n+1 x1 >= 1;', { fileName: 'a.cnf' }, 'opb'],
  ['min: +1 x1;', {}, 'opb'],
  ['+1 x1 +1 x2 >= 1;', {}, 'opb'],
  ['+1*a >= 1;', { fileName: 'a.opb' }, 'opb'],
  ['1 2', { fileName: 'a.edges' }, 'graph'],
  ['1 2', { fileName: 'a.txt' }, 'cnf'],
  ['1\n-2\n0', {}, 'cnf'],
  ['0', {}, 'cnf'],
  ['x1\n0', {}, 'xcnf'],
  ['1 <= 2', {}, 'knf'],
])('%j with %j is %s', (text, options, format) => {
  expect(readInput(text, options).format).toBe(format);
});

test.each([
  ['a & b', { fileName: 'a.cnf' }, /expected a literal/],
  ['1\n0\n2 oops 0', {}, /line 3.*"oops"/],
  ['# note\n1 2 0', {}, /a comment starts with "c"/],
  ['1, -2, 0', {}, /separate literals with blanks/],
  ['s SATISFIABLE\nv 1 0', {}, /solver's output/],
  ['p sat 3 1', {}, /unknown kind/],
  ['h 1 2 0', { format: 'cnf' }, /weighted CNF/],
  ['{"a": 1}', {}, /JSON/],
  ['<html>', { fileName: 'a.opb' }, /HTML/],
])('%j with %j is an error', (text, options, pattern) => {
  expect(() => readInput(text, options)).toThrow(pattern);
});

test('Windows-1252 keeps its quotes, dashes and dots', () => {
  const bytes = Buffer.from('\x93why\x94: x \x96 1 in 1\x853 # \x80', 'latin1');
  expect(readInput(bytes, { format: 'fds' }).text).toBe('“why”: x – 1 in 1…3 # €');
});
