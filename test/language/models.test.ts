import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse, parseFormula } from '../../src/index.js';

const textOf = (name: string) => readFileSync(`test/language/models/${name}.fds`, 'utf8');

/** Every way to take one item from each list. */
const product = (...lists) =>
  lists.reduce((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]]);

test('a timetable has the solutions and the optimum that trying every one finds', () => {
  const [algebra, biology, english, chemistry, drama] = [0, 1, 2, 3, 4];
  const heads = [4, 2, 3, 2, 1];
  const pairs = [
    [algebra, biology, english],
    [algebra, chemistry],
    [algebra, drama],
    [biology, chemistry, english],
    [algebra, english],
  ].flatMap((exams) => product(exams, exams).filter(([one, other]) => one !== other));
  const places = heads.map((count) =>
    product([1, 2, 3, 4, 5], [4, 2]).filter(([, seats]) => seats >= count),
  );
  const costs = product(...places)
    .filter((plan) => new Set(plan.map(String)).size === plan.length)
    .map((plan) => plan.map(([slot]) => slot))
    .filter((slots) => pairs.every(([one, other]) => slots[one] !== slots[other]))
    .map((slots) => {
      const close = pairs.filter(([one, other]) => Math.abs(slots[one] - slots[other]) === 1);
      return close.length + Math.max(...slots);
    });

  const model = parse(textOf('timetable'));
  expect(model.count()).toBe(BigInt(costs.length));
  expect(model.minimize().cost).toBe(Math.min(...costs));
});

test('the zebra puzzle has just its published solution', () => {
  const model = parse(textOf('zebra'));
  const { value } = model.solve();
  const names = ['zebraOwner', 'waterDrinker', 'house[Japanese]'];
  expect(names.map((name) => value(model.get(name)))).toEqual(['Japanese', 'Norwegian', 5]);
  expect(model.count()).toBe(1n);
});

test('a configuration answers each kind of question', () => {
  const model = parse(textOf('car'));
  // Petrol has 2 trims with 3 choices of extras each, diesel 7 in base and 4 in luxury, and
  // electric only a sport with a sunroof.
  expect(model.count()).toBe(18n);
  expect(model.minimize().cost).toBe(900);

  const towing = model.backbone({ assume: [parseFormula('has[towbar]')] });
  expect(towing.values(model.get('trim'))).toEqual(['base', 'luxury']);
  const dear = parseFormula('enginePrice[engine] > 2000 -> total = 8900');
  expect(model.entails(dear).status).toBe('entailed');

  const { conflict } = model.why({ assume: [parseFormula('engine = electric & trim = luxury')] });
  expect(conflict.map(({ label }) => label).filter(Boolean)).toEqual(['budget']);
});

test('an array may mix ranges, symbols and scattered integers', () => {
  const model = parse('bool on[{a, b}, 0..1, {5, 2}]; count(on) = 2; and(on[b, 1])');
  const { value } = model.solve();
  const names = ['on[b,1,5]', 'on[b,1,2]', 'on[a,1,2]'];
  expect(names.map((name) => value(model.get(name)))).toEqual([true, true, false]);
});

test('variables may index a map by pairs, and a lookup may give a symbol', () => {
  const trips = `param far = {(a, a): 0, (a, b): 3, (b, a): 4, (b, b): 0}
    param back = {a: b, b: a}
    var from, to in {a, b}\n`;
  expect(parse(`${trips}far[from, to] > 3`).count()).toBe(1n);
  expect(parse(`${trips}far[from, back[to]] = 0 <-> back[from] = to`).count()).toBe(4n);
});
