import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { convert, InputError, parse } from '../../src/index.js';

const example = (name: string) => readFileSync(`examples/${name}`, 'utf8');

test.each([
  { to: 'cnf' },
  { to: 'cnf', encoding: 'log', cardinality: 'adder', formulas: 'plaisted-greenbaum' },
  { to: 'fd', encoding: 'no-negation' },
  { to: 'xcnf' },
  { to: 'knf' },
  { to: 'opb' },
] as const)('converting with %j keeps the number of solutions', (options) => {
  expect(parse(convert(example('seating.fds'), options).text).count()).toBe(5n);
});

test('it keeps a projection, and names that are cut by the end of a buffer', () => {
  expect(convert('p cnf 2 1\nc p show 2 0\n1 2 0\n', { to: 'cnf' }).text).toContain('c p show 2 0');
  const name = '雨'.repeat(100_000);
  expect(convert(name, { to: 'cnf' }).text).toContain(`"${name}"`);
});

test('it warns of what is left out', () => {
  expect(convert(example('knapsack.fds'), { to: 'cnf' }).warnings).toEqual([
    { message: expect.stringContaining('cannot hold an objective') },
  ]);
});

test('it refuses bad input and misuse', () => {
  expect(() => convert('a & & b', { to: 'cnf' })).toThrow(InputError);
  expect(() => convert(1, { to: 'cnf' })).toThrow('convert takes a string, not 1');
  expect(() => convert('a', {})).toThrow('to must be one of cnf, fd, xcnf, knf, opb');
  expect(() => convert('a', { to: 'cnf', encoding: 'x' })).toThrow('encoding must be one of');
  expect(() => convert('a', { to: 'cnf', seed: 1 })).toThrow('there is no option "seed"');
});
