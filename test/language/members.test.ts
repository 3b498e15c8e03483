import { expect, test } from 'vitest';
import { Model, parse, parseFormula } from '../../src/index.js';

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
