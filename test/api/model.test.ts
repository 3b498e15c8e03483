import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  allDifferent,
  and,
  atLeast,
  atMost,
  iff,
  implies,
  InputError,
  ite,
  Model,
  not,
  or,
  parse,
  parseFormula,
  range,
  sum,
  table,
  xor,
} from '../../src/index.js';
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
  const [a, b, c] = model.array('x', 3);
  let formula = a;
  for (let depth = 0; depth < 50_000; depth++) {
    formula = ite(b, xor(formula, c), formula);
  }
  model.add(formula);
  expect(model.solve({ assume: [not(a), b, c] }).status).toBe('unsat');
  expect(model.solve({ assume: [a, b, c] }).status).toBe('sat');
});

test('sums may be deep and shared', () => {
  const model = new Model();
  const x = model.variable('x', range(0, 3));
  let total = sum([x]);
  for (let depth = 0; depth < 50_000; depth++) {
    total = total.plus(total).minus(total).plus(1);
  }
  expect(model.solve({ assume: [total.eq(50_002)] }).value(x)).toBe(2);
});

test('a list may have a million operands', () => {
  const model = new Model();
  const flags = model.array('flag', 1000);
  const operands = Array.from({ length: 1_000_000 }, (_, index) => flags[index % flags.length]);
  model.add(or(operands));
  model.add(atLeast(999_001, operands));
  expect(flags.every(model.solve().value)).toBe(true);
  expect(model.solve({ assume: [not(and(operands))] }).status).toBe('unsat');
});

test('arrays nest, and name their elements as the language does', () => {
  const model = new Model();
  const cell = model.array('cell', [2, 3], range(1, 6));
  expect(cell.map((row) => row.map(({ name }) => name))).toEqual([
    ['cell[0,0]', 'cell[0,1]', 'cell[0,2]'],
    ['cell[1,0]', 'cell[1,1]', 'cell[1,2]'],
  ]);
  model.add(parseFormula('forall r in 0..1, c in 0..2: cell[r, c] = 3 * r + c + 1'));
  expect(cell.flat().map(model.solve().value)).toEqual([1, 2, 3, 4, 5, 6]);
  expect(() => model.array('cell', 1)).toThrow(/already has an array/);
});

test.each([1, 2, 3])('the branch prefix is tried first: %i', (value) => {
  const model = new Model();
  const [x, y] = model.array('x', 2, range(1, 3));
  model.add(x.ne(y));
  model.branch(x.eq(value), [y.eq(value), y.eq((value % 3) + 1)]);
  expect([x, y].map(model.solve().value)).toEqual([value, (value % 3) + 1]);
});

describe('a parsed formula', () => {
  test('takes its names from each model that it is used in', () => {
    const formula = parseFormula('wa != red & dry');
    for (const other of ['green', 'blue']) {
      const model = new Model();
      const wa = model.variable('wa', ['red', other]);
      const wet = model.bool('wet');
      model.bool('dry');
      model.add(and(formula, wet));
      expect(model.solve().value(wa)).toBe(other);
    }
  });

  test('brings its Booleans to a model that declares none', () => {
    const model = new Model();
    model.add(parseFormula('a -> b'));
    model.add(parseFormula('a & (b ^ c)'));
    const { value } = model.solve();
    expect(model.variables.map((each) => `${each.name}=${value(each)}`).join()).toBe(
      'a=true,b=true,c=false',
    );
  });
});

test.each([
  [({ model }) => model.bool('color'), /already has a variable "color"/],
  [({ model }) => model.bool(), /name must be/],
  [({ model }) => model.variable('x', []), /at least one value/],
  [({ model }) => model.variable('x', [1, 1]), /1 twice/],
  [({ model }) => model.variable('x', [NaN]), /not NaN/],
  [({ model }) => model.variable('x', 'abc'), /must be an array/],
  [({ model }) => model.get('x'), /no variable "x"$/],
  [({ model }) => model.get('colour'), /no variable "colour"; did you mean 'color'/],
  [({ color }) => color.eq(1), /1 is not a value of "color"/],
  [({ dry }) => dry.eq(1), /1 is not a value of "dry"/],
  [({ model, dry }) => model.solve().value(sum([dry])), /expected a variable, not a sum$/],
  [({ model, dry }) => model.solve({ assume: dry }), /an array .*, not the variable "dry"/],
  [({ color }) => color.eq('pink'), /"pink" is not a value of "color", which has "red", "blue"/],
  [({ color, dry }) => color.ne(dry), /different kinds of values/],
  [({ color }) => color.in(['red', 'pink']), /"pink" is not a value/],
  [({ color }) => color.eq(['red']), /an array is not a value of "color"/],
  [({ color, dry }) => dry.eq(color.eq('red')), /a formula is not a value of "dry"/],
  [({ dry }) => not(dry, dry), /not takes one formula, but was also given the variable "dry"/],
  [({ dry }) => implies(dry, dry, not(dry)), /two formulas, but was also given a formula/],
  [({ dry }) => iff(dry, dry, dry), /iff takes two formulas/],
  [({ dry }) => ite(dry, dry, dry, dry), /ite takes three formulas/],
  [({ color }) => color.lt(1), /need integers/],
  [({ color }) => sum([color]), /need integers/],
  [({ dry }) => dry.plus(1), /need integers/],
  [({ dry }) => sum([dry], [1, 2]), /1 addends, but 2 weights/],
  [({ dry }) => sum([dry], [0.5]), /weight must be an integer/],
  [({ dry }) => sum([dry]).ge(NaN), /not NaN/],
  [({ dry }) => sum([dry]).times(dry), /factor must be an integer/],
  [
    ({ dry }) =>
      sum([dry], [2 ** 52])
        .times(4)
        .ge(1),
    /2\^53/,
  ],
  [({ dry, foreign }) => sum([dry, foreign]), /different models/],
  [({ dry }) => atMost([dry], 1), /count, which comes first/],
  [({ dry }) => allDifferent(dry, sum([dry])), /not a sum/],
  [({ color }) => table([color], [['pink']]), /"pink" is not a value/],
  [({ color }) => table([color], [['red', 'red']]), /a row of 2/],
  [({ dry }) => and(dry, true), /expected a formula/],
  [({ model }) => model.variable('x', range(2, 1)), /at least one value/],
  [({ model }) => model.variable('x', range(1, 2e9)), /limit/],
  [({ model }) => model.array('x', [1e5, 1e5]), /limit/],
  [({ model }) => model.array('x', -1), /shape must be/],
  [({ model }) => model.array('dry', 2), /already has/],
  [({ model, foreign }) => model.branch(foreign), /another model/],
  [({ model }) => model.add(parseFormula('dri')), /unknown name 'dri'.*dry/],
  [() => parseFormula('dry &'), /line 1, column/],
  [({ model, color }) => model.add(color), /"color" is not a Boolean/],
  [({ model }) => model.add(undefined), /expected a formula/],
  [({ model, dry }) => model.add(dry, dry), /one formula and a label/],
  [({ model, foreign }) => model.add(foreign, 'rule'), /"rule" uses a variable of another model/],
  [({ dry, foreign }) => or(dry, foreign), /different models/],
  [({ model, foreign }) => model.solve({ assume: [foreign] }), /another model/],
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
    expect(model.solve({ assume: [model.get(1).eq(3)] }).status).toBe('unsat');
  });

  test('a model in the language takes parameters, and can grow', () => {
    const text = 'param n = 2\nparam least = [0]\nvar x in 1..n\nx > least[1]';
    const model = parse(text, { parameters: { n: 5, least: [3] } });
    model.add(model.get('x').ne(5));
    expect(model.solve().value(model.get('x'))).toBe(4);
    expect(() => parse(text, { parameters: { m: 1 } })).toThrow(/no parameter 'm'/);
    expect(() => parse('1 0', { parameters: { n: 1 } })).toThrow(/not a model/);
  });

  test('helpers are no variables of a model', () => {
    const model = parse('aag 3 2 0 1 1\n2\n4\n6\n6 2 5\n');
    const { value } = model.solve();
    expect(model.variables.map((each) => [each.name, value(each)])).toEqual([
      ['i0', true],
      ['i1', false],
    ]);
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

test('a Boolean differs from an integer as 0 or 1 would, as in the language', () => {
  const model = parse('bool p\nvar x in 0..2\np');
  const members = [model.get('p'), model.get('x')];
  for (const formula of [allDifferent(members), parseFormula('alldifferent(p, x)')]) {
    expect(model.backbone({ assume: [formula] }).values(members[1])).toEqual([0, 2]);
  }
});

test.each([false, true])('a variable of both truth values, %s first, is a Boolean', (first) => {
  const model = new Model();
  const v = model.variable('v', [first, !first]);
  const x = model.variable('x', [0, 1]);
  for (const formula of [allDifferent(v, x), v.ne(x), x.ne(v), sum([v, x]).eq(1)]) {
    expect(model.count({ assume: [formula] })).toBe(2n);
    expect(model.solve({ assume: [formula, v] }).value(x)).toBe(0);
  }
});

test('allDifferent refuses to set truth values beside integers where ne does', () => {
  const model = new Model();
  const pairs = [
    [model.bool('p'), model.variable('mixed', [0, 1, 'none'])],
    [model.variable('maybe', [false, true, 'unknown']), model.variable('x', [0, 1])],
  ];
  for (const [first, second] of pairs) {
    expect(() => first.ne(second)).toThrow('different kinds');
    expect(() => allDifferent(second, first)).toThrow('different kinds');
  }
});

test('a range is an array', () => {
  expect([range(-1, 2), range(3, 3), range(3, 2)]).toEqual([[-1, 0, 1, 2], [3], []]);
});

test('logs and JSON show what an object is, and not its whole model', () => {
  const x = new Model().variable('x', [1, 2]);
  const objects = [x, x.times(2), x.eq(1)];
  expect(inspect(objects)).toBe('[ [the variable "x"], [a sum], [a formula] ]');
  expect(JSON.parse(JSON.stringify(objects))).toEqual(['the variable "x"', 'a sum', 'a formula']);
});

test('connectives serve as the callbacks of map and reduce', () => {
  const model = new Model();
  model.add(model.array('p', 3).map(not).reduce(iff));
  expect(model.count()).toBe(4n);
});

test('an empty array is a declaration, after which an unknown name is an error', () => {
  const model = new Model();
  model.array('p', 0);
  expect(() => model.add(parseFormula('q'))).toThrow("unknown name 'q'");
});

test('a conflict is quoted from the bytes as they were when they were parsed', () => {
  const bytes = Buffer.from('p cnf 1 2\n1 0\n-1 0\n');
  const model = parse(bytes);
  bytes.write('p cnf 2 2\n2 0\n-2 0\n');
  expect(model.why().conflict.map(({ text }) => text)).toEqual(['1 0', '-1 0']);
});
