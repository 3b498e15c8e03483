import { expect, test } from 'vitest';
import { Model, parse, parseFormula } from '../../src/index.js';
import { modelsOf } from './support.js';

test('alldifferent keeps tuples whole', () => {
  const pairs = 'var a[1..4], b[1..4] in 1..2\n';
  expect(parse(`${pairs}alldifferent((a[i], b[i]) for i in 1..4)`).count()).toBe(24n);
  expect(() => parse(`${pairs}alldifferent((a[1], a[2]))`)).toThrow('only one tuple');
});

test.each(['i != skp', '(i != skp)'])('a misspelled name in "where %s" is no new value', (test) => {
  const text = `param skip = 2\nparam s = {i for i in 1..3 where ${test}}\nvar x in s`;
  expect(() => parse(text)).toThrow('skp');
  expect(parse(text.replace('skp', 'skip')).count()).toBe(2n);
});

test('two values of which one is true do not make a Boolean', () => {
  const model = new Model();
  const mixed = model.variable('v', [true, 1]);
  model.add(parseFormula('v = 1'));
  expect(model.solve().value(mixed)).toBe(1);
});

const ROWS = 'var c[1..2, 1..2] in 1..2; var r, x, y in 1..2; bool p\n';
const FAVORITES = `param fav = {ann: red, bob: blue}; param same = {ann: blue, bob: blue}
param pair = {ann: (red, 1), bob: (blue, 2)}; param likes = {ann: {red, blue}, bob: {blue}}
var p in {ann, bob}; var c in {red, green}\n`;

test.each([
  ['var c[1..2, 1..2] in 1..1; var r in 1..2; alldifferent(c[r])', 0],
  ['var c[1..2, 1..2] in 1..1; bool p; alldifferent(ite(p, c[1], c[2]))', 0],
  ['var c[1..2, 1..2] in 1..3; var r in 1..2; alldifferent(c[r])', 2 * 6 * 9],
  ['var c[1..2, 1..2] in 1..3; var r in 1..2; !alldifferent(c[r], 3)', 2 * 7 * 9],
  ['var c[1..2, 1..2] in 1..4; var r, s in 1..2; alldifferent(c[r], c[s])', 2 * 24],
  ['param s = [[1, 1], [1, 2, 3], 4]; var r in 1..3; alldifferent(s[r])', 2],
  ['param n = 1; var a[1..n], b[1..n] in 1..2; alldifferent((a[i], b[i]) for i in 1..n)', 4],
  ['var a, b in 1..2; alldifferent((a, b), (i, i) for i in 1..0)', 4],
])('%s has %i solutions', (text, count) => {
  expect(parse(text).count()).toBe(BigInt(count));
});

test.each([
  ['m := {1: x, 2: y}; alldifferent(m)', 'found a map'],
  ['alldifferent(ite(p, {1: x}, {1: y}))', 'found a map'],
  ['alldifferent([c[1]])', "found the array 'c[1]'"],
  ['alldifferent([c[r]])', "found the array 'c[1]'"],
  ['alldifferent(ite(p, (x, y), (y, x)))', 'only one tuple'],
  ['alldifferent(ite(p, {x, x}, {x, y}))', 'only once'],
  ['size(ite(p, {x, x}, {x, y})) = 2', 'only once'],
])('%s is refused', (text, message) => {
  expect(() => parse(ROWS + text)).toThrow(message);
});

test.each(['and', 'or', 'xor', 'count', 'sum', 'min', 'max', 'abs'])(
  '%s takes no map or varying row for a single operand',
  (name) => {
    for (const operand of ['{1: p}', 'c[r]']) {
      expect(() => parse(`${ROWS}${name}(${operand}) = 1`)).toThrow('but found');
    }
  },
);

test.each([
  ['c = fav[p]', ['ann red']],
  ['fav[p] != c', ['ann green', 'bob green', 'bob red']],
  ['alldifferent(c, fav[p])', ['ann green', 'bob green', 'bob red']],
  ['c = same[p]', []],
  ['c in likes[p]', ['ann red']],
  ['fav[p] in [c]', ['ann red']],
  ['(c, 1) = pair[p]', ['ann red']],
  ['(c, p) = (fav[p], ann)', ['ann red']],
  ['pair[p] = (blue, 2)', ['bob green', 'bob red']],
  ['ite(p = ann, c, p) = green', ['ann green']],
])('%s compares by value', (text, expected) => {
  const found = modelsOf(FAVORITES + text).map(({ p, c }) => `${p} ${c}`);
  expect(found.sort()).toEqual(expected);
});

test.each([
  'fav[p] != ann',
  'ann = fav[p]',
  'same[p] != ann',
  'fav[p] not in {red, ann}',
  'pair[p] != (ann, 1)',
  '(fav[p], 1) in {(ann, 1)}',
  'alldifferent(fav[p], ann)',
  'ite(p = bob, c, blue) = ann',
  'var d[1..2] in {red, green}; ann in d',
])('%s names a symbol that cannot be', (text) => {
  expect(() => parse(FAVORITES + text)).toThrow("'ann' is not a value of");
});

test.each([
  ['0..3', 'a[max(x, y)]', ({ x, y, ...a }) => a[`a[${Math.max(x, y)}]`]],
  ['1..4', 'a[min(x, y)]', ({ x, y, ...a }) => a[`a[${Math.min(x, y)}]`]],
  ['0..3', '6 / max(x, y) = 2', ({ x, y }) => Math.max(x, y) === 3],
  ['-2..0', '6 / min(x, y - 4) = -3', ({ x, y }) => Math.min(x, y - 4) === -2],
])('with x in %s, %s meets only values that can be the result', (domain, text, holds) => {
  const head = `var x in ${domain}; var y in 1..3; bool a[1..3]\n`;
  expect(modelsOf(head + text)).toEqual(modelsOf(head).filter(holds));
});
