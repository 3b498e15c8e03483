import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Model, not, parse, range, sum } from '../../src/index.js';

function knapsack() {
  const model = new Model();
  const take = model.array('take', 5);
  model.add(sum(take, [12, 2, 1, 1, 4]).le(15));
  return { model, take, worth: sum(take, [4, 2, 2, 1, 10]) };
}

test('finds the best of either sense, and leaves the solutions as they were', () => {
  const { model, take, worth } = knapsack();
  const count = model.count();
  const best = model.maximize(worth);
  expect(best).toMatchObject({ status: 'optimal', cost: 15 });
  expect(take.map(best.value)).toEqual([false, true, true, true, true]);
  expect(model.maximize(worth, { assume: [take[0]] }).cost).toBe(8);
  expect(model.minimize(worth.minus(3)).cost).toBe(-3);
  expect(model.count()).toBe(count);
});

test('takes a variable, a formula or a constant as the objective', () => {
  const model = new Model();
  const x = model.variable('x', range(-3, 9));
  const costs = [x, x.gt(2), 7].map((goal) => [
    model.minimize(goal).cost,
    model.maximize(goal).cost,
  ]);
  expect(costs).toEqual([
    [-3, 9],
    [0, 1],
    [7, 7],
  ]);
});

test('gives a core if there is no solution', () => {
  const { model, take, worth } = knapsack();
  const result = model.maximize(worth, { assume: [take[0], not(take[1]), take[4]] });
  expect(result).toMatchObject({ status: 'unsat', core: [take[0], take[4]] });
  expect(result.cost).toBeUndefined();
});

test.each([
  [readFileSync('examples/knapsack.fds', 'utf8'), 'maximize'],
  ['h 1 2 0\n3 -1 0\n5 -2 0\n', 'minimize'],
  ['min: +3 x1 +5 x2 ;\n+1 x1 +1 x2 >= 1 ;\n', 'minimize'],
  ['p cnf 1 1\n1 0\n', undefined],
])('knows the sense of parsed text %#', (text, sense) => expect(parse(text).sense).toBe(sense));

test("a parsed model's objective is the default, and outlasts any other", () => {
  const model = parse('h 1 2 0\n3 -1 0\n5 -2 0\n');
  expect(model.minimize(model.get(1)).cost).toBe(0);
  expect([model.minimize().cost, model.maximize().cost]).toEqual([3, 8]);
});

test('tells of each better solution, while the model is busy', () => {
  const { model, worth } = knapsack();
  const costs = [];
  model.maximize(worth, { onSolution: ({ cost }) => costs.push(cost) });
  expect(costs).toEqual([...new Set(costs)].sort((first, second) => first - second));
  expect(costs.at(-1)).toBe(15);
  const onSolution = () => model.solve();
  expect(() => model.maximize(worth, { onSolution })).toThrow('busy until maximize');
  expect(model.maximize(worth).cost).toBe(15);
});

test('the best solution survives a limit', () => {
  const model = new Model();
  const take = model.array('take', 30);
  const weights = take.map((_, index) => 100 + index ** 2);
  model.add(sum(take, weights).le(4000));
  const worth = sum(
    take,
    weights.map((weight) => weight + 10),
  );
  const result = model.maximize(worth, { conflictLimit: 5 });
  expect(result).toMatchObject({ status: 'unknown', reason: 'conflict-limit' });
  const assume = take.map((item) => item.eq(result.value(item)));
  expect(model.maximize(worth, { assume }).cost).toBe(result.cost);
  expect(Object.keys(model.maximize(worth, { timeLimit: 0 }))).toEqual([
    'status',
    'reason',
    'stats',
  ]);
});

test('in the background, it finds the same, and the model is busy meanwhile', async () => {
  const { model, worth } = knapsack();
  const costs = [];
  const running = model.maximizeAsync(worth, { onSolution: ({ cost }) => costs.push(cost) });
  expect(() => model.solve()).toThrow('busy until maximizeAsync');
  expect(await running).toMatchObject({ status: 'optimal', cost: 15 });
  expect(costs.at(-1)).toBe(15);
  expect((await model.minimizeAsync(worth.minus(3))).cost).toBe(-3);
  await expect(model.minimizeAsync()).rejects.toThrow('needs an objective');
});

test('an abort leaves the best solution so far, and a listener may throw', async () => {
  const { model, take, worth } = knapsack();
  const controller = new AbortController();
  const onSolution = () => controller.abort();
  const result = await model.maximizeAsync(worth, { signal: controller.signal, onSolution });
  expect(result).toMatchObject({ status: 'unknown', reason: 'interrupted' });
  const assume = take.map((item) => item.eq(result.value(item)));
  expect(model.maximize(worth, { assume }).cost).toBe(result.cost);

  const failing = model.maximizeAsync(worth, { onSolution: () => model.solve() });
  await expect(failing).rejects.toThrow('busy');
  expect(model.maximize(worth).cost).toBe(15);
});

test('misuse throws at the call', () => {
  const { model, take, worth } = knapsack();
  expect(() => model.minimize()).toThrow('minimize needs an objective');
  expect(() => model.minimize(knapsack().worth)).toThrow('another model');
  expect(() => model.minimize(worth, { onSolution: 1 })).toThrow('must be a function');
  expect(() => model.minimize(sum(take, Array(5).fill(2 ** 52)))).toThrow('2^53');
  expect(model.minimize(worth).cost).toBe(0);
});
