import { describe, expect, test } from 'vitest';
import { Budget } from '../../src/base/budget.js';
import { readModel } from '../../src/language/index.js';
import { errorsIn, modelsOf, read } from './support.js';

/** Well over what the call stack holds of even the smallest function. */
const DEPTH = 20_000;
const nest = (before: string, core: string, after = '', depth = DEPTH) =>
  before.repeat(depth) + core + after.repeat(depth);

describe('deep nesting', () => {
  test('is more than any recursion could take', () => {
    const descend = (depth) => depth && descend(depth - 1) + 1;
    expect(() => descend(DEPTH)).toThrow(RangeError);
  });

  test.each([
    ['parentheses 100,000 deep', nest('(', 'a', ')', 100_000), 1],
    ['square brackets', nest('[', 'a', ']'), 1],
    ['negations', nest('!', 'a & b'), 1],
    ['signs', `${nest('-', 'a')} = 1`, 1],
    ['implications', nest('a -> ', 'b'), 3],
    ['equivalences', nest('a <-> ', 'b'), 2],
    ['alternating connectives', nest('a & (b | (', 'c', '))'), 3],
    ['calls', nest('or(a, and(b, ', 'c', '))'), 5],
    ['counts', `${nest('sum(a, ', 'b', ')')} > ${DEPTH}`, 1],
    ['differences', `${nest('a - (', 'b', ')')} = 1`, 2],
    ['universal quantifiers', nest('forall i in 1..1: ', 'a | b'), 3],
    ['existential quantifiers', nest('exists i in 1..1: ', 'a | b'), 3],
    ['comprehensions', nest('and(', 'a', ' for i in 1..1)'), 1],
    ['indices', `param next = [2, 1]; ${nest('next[', '1', ']')} = 1`, 1],
  ])('works for %s', (_, text, count) => {
    expect(modelsOf(text)).toHaveLength(count);
  });

  test('is reported once when nothing closes it', () => {
    expect(errorsIn(nest('(', 'a'))).toHaveLength(1);
  });
});

describe('a long text', () => {
  test('reads the same wherever the lexer cuts it', () => {
    const line = 'a₁ <--> b --> `b c` or(x) # note\r\n"l": or(x, b) /\\ 12 >= 2 and b\n';
    const formulasOf = (text) => read(text).statements.map(({ formula }) => formula);
    for (let padding = 8192 - line.length; padding <= 8192; padding++) {
      expect(formulasOf(' '.repeat(padding) + line)).toEqual(formulasOf(line));
    }
  });

  test('may have tokens of any length', () => {
    const name = 'n'.repeat(50_000);
    expect(modelsOf(`# ${name}\n"${name}": ${name}`)).toEqual([{ [name]: true }]);
  });

  test('may have a domain of 100,000 values', () => {
    expect(read('var x in 1..100000; x > 99998').statements).toHaveLength(1);
  });

  test.each(['x = y', 'y = x'])('compares a huge domain with a small one cheaply in %s', (text) => {
    const { formulas } = read(`var x in 1..200000; var y in {1, 3, 7}; ${text}`);
    expect(formulas.count).toBeLessThan(20);
  });

  test('may have a slip beside more values than a set can hold', () => {
    const [{ message, hint }] = errorsIn('var x in 1..17000000; var y in {red}; x + 1 = red');
    expect(message).toContain("'red' is not a value of 'x'");
    expect(hint).toBe('its values are {2, 3, 4, 5, 6, 7, 8, 9, ...}');
  });

  test.each([
    ['parsing', 'a & '.repeat(20_000) + 'a'],
    ['declaring', 'bool x[1..100000]'],
    ['expanding', 'forall i in 1..100000: a'],
  ])('pauses while %s, and ends when the budget stops', (_, text) => {
    const budget = new Budget();
    const work = readModel(text, {}, budget);
    for (let pause = 0; pause < 5; pause++) {
      expect(work.next().done).toBe(false);
    }
    budget.stop('interrupted');
    expect(work.next()).toEqual({ done: true, value: undefined });
  });
});

describe('the limits', () => {
  test.each([
    ['var x[1..1000000000] in 1..3', 'variables'],
    ['bool x[1..100000, 1..100000]', 'variables'],
    ['var x in 1..2000000000', 'Booleans and values'],
    ['var x[1..100000] in 1..100000', 'Booleans and values'],
    ['var x in {0, 1..2000000000}', 'items'],
    ['sum(1..1000000000000) > 0', 'items'],
    ['or(p[i] for i in 1..90000000)', 'items'],
    ['forall i in 1..90000000: a', 'statements'],
    ['forall i in 1..1000000000000: a', 'rounds'],
    ['forall i in 1..1000000, j in 1..1000000: a', 'rounds'],
    ['forall i in 1..1000000, j in 1..i where i < 0: a', 'rounds'],
    ['exists i in 1..10000: exists j in 1..10000: exists k in 1..10000: a', 'rounds'],
    [`${'exists i in 1..2: '.repeat(40)}a`, 'rounds'],
    ['var x, y in 1..3000000; x < y', 'parts'],
    ['9007199254740991 * 2 > 0', '2^53'],
  ])('refuse %s after a few pauses at most', (text, message) => {
    const work = readModel(text, {}, new Budget());
    expect(() => {
      for (let pause = 0; pause < 200; pause++) {
        work.next();
      }
    }).toThrow(message);
  });

  test('let a filter thin out nested loops', () => {
    // Unfiltered, they would run 150^4 rounds, five times the limit.
    const inner = ['j', 'k', 'l'].map((name) => `${name} in 1..150 where ${name} = i`);
    expect(read(`forall i in 1..150, ${inner}: a`).statements).toHaveLength(150);
  });

  test('end a flood of errors', () => {
    expect(errorsIn('?\n'.repeat(5000)).at(-1).message).toContain('too many errors');
  });
});
