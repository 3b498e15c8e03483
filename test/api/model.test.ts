import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { implies, InputError, Model, not, or, parse } from '../../src/index.js';
import { load } from '../../src/node/index.js';
import { bruteForceModels } from '../support/brute-force.js';
import { buildProblem, smallProblems } from '../support/problems.js';

test('blocking each solution in turn finds exactly the models of brute force', () => {
  const property = fc.property(smallProblems, (plain) => {
    const expected = bruteForceModels(buildProblem(plain)).map((values) => values.join());
    fc.pre(expected.length <= 200);
    const model = new Model();
    const variables = plain.sizes.map((size, index) =>
      model.variable(`x${index}`, [...'abcde'.slice(0, size)]),
    );
    for (const clause of plain.clauses) {
      const [first, ...rest] = clause.map(([index, equal, value]) =>
        variables[index][equal ? 'eq' : 'ne']('abcde'[value]),
      );
      model.add(implies(not(first), or(...rest)));
    }
    const found = [];
    for (let result = model.solve(); result.status === 'sat'; result = model.solve()) {
      found.push(variables.map((variable) => 'abcde'.indexOf(result.value(variable))).join());
      model.add(or(...variables.map((variable) => variable.ne(result.value(variable)))));
    }
    expect(found.sort()).toEqual(expected.sort());
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test('a negated clause makes each of its literals false', () => {
  const model = new Model();
  const [a, b, c] = ['a', 'b', '__proto__'].map((name) => model.bool(name));
  model.add(not(or(a, or(not(b), c.eq(false)))));
  model.add(not(or()));
  expect([a, b, c].map(model.solve().value)).toEqual([false, true, true]);
  model.add(or());
  expect(model.solve()).toMatchObject({ status: 'unsat', core: [] });
});

test('a core holds the very formulas that were assumed', () => {
  const model = new Model();
  const [a, b] = [model.bool('a'), model.bool('b')];
  const size = model.variable('size', [10, 20, 30]);
  model.add(implies(a, size.eq(10)));
  const assume = [b, a, size.eq(30)];
  expect(model.solve({ assume }).core.map((formula) => assume.indexOf(formula))).toEqual([1, 2]);
});

test('formulas may be deep and shared', () => {
  const model = new Model();
  const a = model.bool('a');
  let formula = or(a);
  for (let depth = 0; depth < 100_000; depth++) {
    formula = or(formula, formula);
  }
  model.add(formula);
  expect(model.solve({ assume: [not(a)] }).status).toBe('unsat');
});

test.each([
  [({ model }) => model.bool('color'), /already has a variable "color"/],
  [({ model }) => model.bool(), /name must be/],
  [({ model }) => model.variable('x', []), /at least one value/],
  [({ model }) => model.variable('x', [1, 1]), /1 twice/],
  [({ model }) => model.variable('x', [NaN]), /not NaN/],
  [({ model }) => model.variable('x', 'abc'), /must be an array/],
  [({ model }) => model.get('x'), /no variable "x"/],
  [({ color }) => color.eq('pink'), /"pink" is not a value of "color", which has "red", "blue"/],
  [({ color }) => color.ne(color), /a variable is not a value/],
  [({ model, color }) => model.add(color), /"color" is not a Boolean/],
  [({ model }) => model.add(undefined), /expected a formula/],
  [({ model, dry }) => model.add(dry, dry), /one formula and a label/],
  [({ model, foreign }) => model.add(foreign, 'rule'), /"rule" uses a variable of another model/],
  [({ dry, foreign }) => or(dry, foreign), /different models/],
  [({ dry }) => implies(or(dry, dry), dry), /not a clause/],
  [({ model, foreign }) => model.solve({ assume: [foreign] }), /another model/],
  [({ model, dry }) => model.solve({ assume: [or(dry, dry)] }), /an assumption must be/],
  [({ model, foreign }) => model.solve().value(foreign), /another model/],
  [({ model }) => model.solve().value('dry'), /expected a variable/],
  [({ empty, dry }) => empty.value(dry), /newer than this solution/],
])('misuse %# throws and changes nothing', (misuse, message) => {
  const model = new Model();
  const empty = model.solve();
  const color = model.variable('color', ['red', 'blue']);
  const dry = model.bool('dry');
  const foreign = new Model().bool('foreign');
  expect(() => misuse({ model, empty, color, dry, foreign })).toThrow(message);
  expect(model.variables).toEqual([color, dry]);
  expect(model.solve({ assume: [not(dry), color.eq('red')] }).status).toBe('sat');
});

describe('parse and load', () => {
  const text = 'p cnf 2 2\n1 0\n-2 0\n';
  const bytes = new TextEncoder().encode(text);

  test.each([text, bytes, bytes.buffer])('CNF has Boolean values, source %#', (source) => {
    const model = parse(source);
    expect(model.variables.map(model.solve().value)).toEqual([true, false]);
    expect(model.warnings).toEqual([]);
  });

  test('a parsed model has names and domains, and can grow', () => {
    const model = parse('p cnf 2 1\nd 1 3\n1=2 2=1 0\n');
    const extra = model.bool('extra');
    model.add(implies(extra, model.get('2').eq(0)));
    expect(model.variables.map(({ name, values }) => [name, values])).toEqual([
      ['1', [0, 1, 2]],
      ['2', [0, 1]],
      ['extra', [false, true]],
    ]);
    expect(model.solve({ assume: [extra] }).value(model.get(1))).toBe(2);
    expect(() => model.bool('1')).toThrow(/already has/);
    expect(() => model.get(1).eq(3)).toThrow(/not a value/);
  });

  test('warnings are kept, or thrown when strict', () => {
    expect(parse('p cnf 1 2\n1 0\n').warnings).toHaveLength(1);
    expect(() => parse('p cnf 1 2\n1 0\n', { strict: true })).toThrow(InputError);
  });

  test('load takes a file URL', async () => {
    const model = await load(new URL('../../examples/pigeons.cnf', import.meta.url));
    expect(model.solve().status).toBe('unsat');
  });

  test('wrong arguments are refused', async () => {
    expect(() => parse(7)).toThrow(/string or bytes/);
    expect(() => parse(text, { format: 'pdf' })).toThrow(/format must be/);
    await expect(load(7)).rejects.toThrow(/path or a file URL/);
  });
});
