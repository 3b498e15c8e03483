import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { modelsOf, read, solutionsOf } from './support.js';

const example = (name: string) => readFileSync(`examples/${name}.fds`, 'utf8');

const COUNTS = [
  ['pigeonhole', {}, 0],
  ['pebbling', {}, 0],
  ['pebbling', { layers: 8 }, 0],
  ['australia', {}, 6],
  ['queens', { n: 4 }, 2],
  ['queens', {}, 92],
  ['queens', { n: 10 }, 724],
  ['sudoku', {}, 1],
  ['langford', { n: 3 }, 2],
  ['langford', {}, 2],
  ['langford', { n: 5 }, 0],
  ['schur', {}, 2],
  ['schur', { n: 9 }, 0],
  ['schur', { n: 24, sets: 3 }, 0],
  ['van-der-waerden', {}, 6],
  ['van-der-waerden', { n: 9 }, 0],
  ['van-der-waerden', { n: 35, length: 4 }, 0],
  ['ramsey', {}, 12],
  ['ramsey', { n: 6 }, 0],
  ['seating', {}, 5],
  ['knapsack', {}, 18],
  ['adder', {}, 0],
  ['formula', {}, 7],
] as const;

describe('the examples', () => {
  test.each(COUNTS)('%s with %o has %i solutions', (name, parameters, count) => {
    expect(solutionsOf(read(example(name), parameters))).toHaveLength(count);
  });

  test('are all counted', () => {
    const files = readdirSync('examples').filter((file) => file.endsWith('.fds'));
    expect(new Set(COUNTS.map(([name]) => `${name}.fds`))).toEqual(new Set(files));
  });

  test.each([
    ['van-der-waerden', { n: 34, length: 4 }],
    ['schur', { n: 23, sets: 3 }],
    ['queens', { n: 20 }],
  ])('%s with %o has a solution', (name, parameters) => {
    expect(solutionsOf(read(example(name), parameters), 1)).toHaveLength(1);
  });

  test('the sudoku has the published first row', () => {
    const [solution] = solutionsOf(read(example('sudoku')), 1);
    expect(Object.values(solution).slice(0, 9).join('')).toBe('812753649');
  });

  test('the solver and enumeration seat the guests alike', () => {
    const text = example('seating');
    expect(new Set(solutionsOf(read(text)))).toEqual(new Set(modelsOf(text)));
  });

  test('pebbling needs each of its statements', () => {
    read(example('pebbling')).statements.forEach((_, dropped) => {
      const specification = read(example('pebbling'));
      specification.statements.splice(dropped, 1);
      expect(solutionsOf(specification, 1)).toHaveLength(1);
    });
  });
});

describe('known counts', () => {
  const count = (text: string, parameters = {}) => solutionsOf(read(text, parameters)).length;

  test('a negated axiom has no model', () => {
    expect(count('!(x -> (y -> x))')).toBe(0);
  });

  test('four pigeons fit three holes when the first two may share one', () => {
    const text = `var p[1..4] in 0..2
      forall i in 1..4, j in i + 1..4, h in 0..2 where (i, j, h) != (1, 2, 1):
        p[i] != h | p[j] != h`;
    expect(count(text)).toBe(2);
  });

  test('the 4 by 4 queen graph needs five colors', () => {
    const text = `param k = 4
      var color[1..4, 1..4] in 1..k
      forall r in 1..4, c in 1..4, s in 1..4, d in 1..4
        where (r, c) != (s, d) & (r = s | c = d | abs(r - s) = abs(c - d)):
        color[r, c] != color[s, d]`;
    expect(count(text)).toBe(0);
    expect(solutionsOf(read(text, { k: 5 }), 1)).toHaveLength(1);
  });

  test('the parity formula of a connected graph has 2^(E - V + 1) models, or none', () => {
    const text = `param charged = {}
      forall v in 1..5: xor(edge[min(u, v), max(u, v)] for u in 1..5 where u != v) <-> v in charged`;
    expect(count(text, { charged: '{1, 4}' })).toBe(2 ** (10 - 5 + 1));
    expect(count(text, { charged: '{2}' })).toBe(0);
  });
});
