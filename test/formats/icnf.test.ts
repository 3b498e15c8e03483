import { expect, test } from 'vitest';
import { toDimacs } from '../../src/base/literal.js';
import { readInput } from '../../src/formats/read.js';
import { contentsOf } from '../support/reading.js';

const BODY = 'a 0\n1 2 0\na -1 3 0 c note\n-2\n0 a 2 0\n';

test.each([
  [`p inccnf\n${BODY}`, {}],
  [`p inccnf 3 2\n${BODY}`, {}],
  [BODY, { fileName: 'steps.icnf' }],
  [BODY, { format: 'icnf' }],
])('each "a" line knows the clauses before it, case %#', (text, options) => {
  const { problem, calls, format } = readInput(text, {
    ...options,
    answersCalls: true,
    strict: true,
  });
  expect(format).toBe('icnf');
  expect(contentsOf(problem)).toEqual({ sizes: [2, 2, 2], clauses: [[1, 2], [-2]] });
  expect(calls.map((call) => [call.clauseCount, ...call.assumptions.map(toDimacs)])).toEqual([
    [0],
    [1, -1, 3],
    [2, 2],
  ]);
});

test('a file without "a" lines is plain CNF', () => {
  expect(readInput('p inccnf\n1 0', { strict: true }).format).toBe('cnf');
  expect(readInput('p inccnf', { strict: true }).problem.clauses.count).toBe(0);
});

test.each([
  ['p inccnf\n1 0\na 1 0', false, /"a" lines are ignored/],
  ['p inccnf\na 1 0\n1 0', true, /part of no answer/],
  ['p inccnf\n1 0\na 1', true, /no closing 0/],
  ['p inccnf\n2 0\n1\na 1 0', true, /closing 0 is missing/],
])('%j gets a warning', (text, answersCalls, pattern) => {
  expect(readInput(text, { answersCalls }).warnings[0].message).toMatch(pattern);
});

test.each([
  ['p cnf 1 1\na 1 0\n1 0', /quantifiers are not supported/],
  ['p inccnf\n1 a 1 0', /assumptions start a line/],
  ['p inccnf\n1 0\na', /no literals and no closing 0/],
  ['p inccnf\nx1 2 0\na 1 0', /only Boolean clauses/],
  ['p inccnf\n1 0\np inccnf', /second header/],
])('%j is an error', (text, pattern) => {
  expect(() => readInput(text)).toThrow(pattern);
});
