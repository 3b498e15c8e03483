import { describe, expect, test } from 'vitest';
import { Random } from '../../src/base/random.js';
import { readFormula } from '../../src/language/index.js';
import { Specification } from '../../src/problem/specification.js';
import { ValueList } from '../../src/problem/values.js';
import { forSeeds } from '../support/seeds.js';
import {
  assignments,
  diagnosticsOf,
  documentedModels,
  modelsOf,
  read,
  readWithWarnings,
  solutionsOf,
} from './support.js';

const DECLARATIONS = `bool a, b; var x in -1..1; var y in {3, 0, 1}; var q[1..2] in 0..1\n`;

/** A random expression: its text, how tightly that binds, and its value in plain JavaScript. */
type Sample = { text: string; level: number; value: (values) => number | boolean };

const ATOMIC = 10;
const CONNECTIVES = [
  ['<->', 0, (p, q) => p === q],
  ['->', 1, (p, q) => !p || q],
  ['|', 2, (p, q) => p || q],
  ['^', 3, (p, q) => p !== q],
  ['&', 4, (p, q) => p && q],
];
const RELATIONS = [
  ['=', 6, (m, n) => +m === +n],
  ['!=', 6, (m, n) => +m !== +n],
  ['<', 6, (m, n) => m < n],
  ['<=', 6, (m, n) => m <= n],
  ['>', 6, (m, n) => m > n],
  ['>=', 6, (m, n) => m >= n],
];
const SUMS = [
  ['+', 7, (m, n) => m + n],
  ['-', 7, (m, n) => m - n],
];

function sampler(random: Random) {
  const pick = (items) => items[random.below(items.length)];
  const atom = (text, value): Sample => ({ text, level: ATOMIC, value });
  const within = (level, { text, level: own }) => (own < level ? `(${text})` : text);
  const some = (make) => Array.from({ length: random.below(4) }, make);
  const list = (samples) => samples.map(({ text }) => text).join(', ');
  const all = (samples, values) => samples.map(({ value }) => +value(values));
  const trues = (samples, values) => all(samples, values).filter(Boolean).length;
  const constant = (number = random.below(5) - 1) => atom(String(number), () => number);
  const variable = (name = pick(['x', 'y', 'q[1]', 'q[2]'])) =>
    atom(name, (values) => values[name]);

  function binary([symbol, level, apply], left, right): Sample {
    const leftLevel = symbol === '->' || level === 6 ? level + 1 : level;
    const rightLevel = symbol === '->' ? level : level + 1;
    const text = `${within(leftLevel, left)} ${symbol} ${within(rightLevel, right)}`;
    return { text, level, value: (values) => apply(left.value(values), right.value(values)) };
  }

  function integer(depth, loops): Sample {
    const inner = () => integer(depth - 1, loops);
    const leaves = [constant, variable, variable, ...loops.map((name) => () => variable(name))];
    const branches = [
      () => binary(pick(SUMS), inner(), inner()),
      () => binary(pick(SUMS), variable(), pick([variable, constant])()),
      () => binary(['*', 8, (m, n) => m * n], constant(), inner()),
      () => formula(depth - 1, loops),
      (part = inner()) => atom(`abs(${part.text})`, (values) => Math.abs(part.value(values))),
      (name = pick(['min', 'max']), parts = [inner(), ...some(inner)]) =>
        atom(`${name}(${list(parts)})`, (values) => Math[name](...all(parts, values))),
      (parts = [formula(depth - 1, loops), inner(), inner()]) =>
        atom(`ite(${list(parts)})`, (v) => parts[parts[0].value(v) ? 1 : 2].value(v)),
      (parts = [inner(), inner(), inner()]) =>
        atom(`[${list(parts)}][x + 2]`, (v) => parts[v.x + 1].value(v)),
      (parts = [inner(), inner()]) =>
        atom(`{3: ${parts[0].text}, 0: 2, 1: ${parts[1].text}}[y]`, (v) =>
          v.y === 0 ? 2 : parts[v.y === 3 ? 0 : 1].value(v),
        ),
      () => atom('q[q[1] + 1]', (v) => v[`q[${v['q[1]'] + 1}]`]),
      () => atom('q[(y + 1) mod 2 + 1]', (v) => v[`q[${((v.y + 1) % 2) + 1}]`]),
      () => atom('(x / 2)', (v) => Math.floor(v.x / 2)),
      (parts = some(inner)) =>
        atom(`sum(${list(parts)})`, (values) => all(parts, values).reduce((m, n) => m + n, 0)),
    ];
    return pick(depth > 0 && random.below(2) ? branches : leaves)();
  }

  function formula(depth, loops): Sample {
    const inner = () => formula(depth - 1, loops);
    const number = () => integer(depth - 1, loops);
    const comparison = () => binary(pick(RELATIONS), number(), number());
    const leaves = [() => variable(pick(['a', 'b'])), () => atom('true', () => true), comparison];
    const branches = [
      comparison,
      () => binary(pick(CONNECTIVES), inner(), inner()),
      () => binary(pick(CONNECTIVES), inner(), inner()),
      (part = inner()) => ({ text: `!${within(5, part)}`, level: 5, value: (v) => !part.value(v) }),
      (parts = [inner(), inner(), inner()]) =>
        atom(`ite(${list(parts)})`, (v) => parts[parts[0].value(v) ? 1 : 2].value(v)),
      (parts = some(inner)) => atom(`xor(${list(parts)})`, (v) => trues(parts, v) % 2 === 1),
      (parts = some(inner), k = random.below(4) - 1) =>
        atom(`atmost(${k}, ${list(parts)})`, (v) => trues(parts, v) <= k),
      (parts = some(number)) =>
        atom(`alldifferent(${list(parts)})`, (v) => new Set(all(parts, v)).size === parts.length),
      (item = number(), members = some(pick([constant, variable]).bind(null, undefined))) =>
        atom(`(${within(7, item)} in {${list(members)}})`, (v) =>
          all(members, v).includes(+item.value(v)),
        ),
      (item = number()) =>
        atom(`(${within(7, item)} not in 0..1)`, (v) => item.value(v) < 0 || item.value(v) > 1),
      (pair = [number(), variable()], rows = some(() => [constant(), constant()])) =>
        atom(`((${list(pair)}) in {${rows.map((row) => `(${list(row)})`)}})`, (v) =>
          rows.some((row) => `${all(row, v)}` === `${all(pair, v)}`),
        ),
      () => {
        const name = `i${random.below(2)}`;
        const body = formula(depth - 1, [...loops, name]);
        const head = `${name} in 0..2 where ${name} != 1`;
        const rounds = (v) => [0, 2].filter((index) => body.value({ ...v, [name]: index })).length;
        return pick([
          { text: `forall ${head}: ${body.text}`, level: -1, value: (v) => rounds(v) === 2 },
          { text: `exists ${head}: ${body.text}`, level: -1, value: (v) => rounds(v) > 0 },
          atom(`exactly(1, ${body.text} for ${head})`, (v) => rounds(v) === 1),
        ]);
      },
    ];
    return pick(depth > 0 ? branches : leaves)();
  }
  return formula(3, []);
}

describe('a formula', () => {
  test('means what JavaScript computes for it', () => {
    forSeeds((seed) => {
      const { text, value } = sampler(new Random(seed));
      const specification = read(DECLARATIONS + text);
      const again = readFormula(text, specification);
      const wrong = [...assignments(specification)].filter(
        ({ values, truth, isModel }) => isModel !== value(values) || truth.holds(again) !== isModel,
      );
      expect(wrong.length, text).toBe(0);
    }, 1000);
  });

  test.each([
    ['a <- b <- c', '(a <- b) <- c'],
    ['a <- b', 'a | !b'],
    ['a & exists i in 1..2: b | c', 'a & (b | c)'],
    ['a & 1 in {true}', 'a'],
    ['ite(a, 2, 5) + b = 3', 'a & b'],
    ['a --> b <--> c ==> a <==> b', 'a -> b <-> c -> a <-> b'],
    ['a = !b', 'a ^ b'],
    ['[(p → q) ∧ p] ⇒ ¬q ⊕ ⊥', '(p -> q) & p -> !q'],
    ['NOT a And b Or c IMPLIES a iff b XOR True', '!a & b | c -> a <-> !b'],
    ['~a && b || c => a <=> b /\\ c \\/ a', '!a & b | c -> a <-> b & c | a'],
    ['implies(a, b) & iff(b, c)', '(a -> b) & (b <-> c)'],
    ['true | a', 'a | !a'],
    ['a\n&\nb\n| c', 'a & b | c'],
    ['a | b\n!a', '(a | b) & !a'],
    ['a\nor(b, c)', 'a & (b | c)'],
    ['a\nor (b)', 'a | b'],
    ['a\n-b < 0', 'a & b'],
    ['(a\n- b) < 0', '!a & b'],
    ['a\n(b)', 'a & b'],
    ['% one\n  // two\na # three\n% four\n| b;;', 'a | b'],
    [
      'var | count\nbool\nminimize -> branch',
      '(`var` | `count`) & `bool` & (!`minimize` | `branch`)',
    ],
    ['__proto__ & !constructor', '`__proto__` & !`constructor`'],
    ['p[1] & !`p[2]` | p[1 + 1]', '`p[1]` | `p[2]`'],
    ['\ufeffa\u00a0−>\u2009b\r\n“why”: a\r\x1a', 'a & b'],
    ['x₁ ∧ 𝑝′ ∧ ﬁn’ ∧ e\u0301 =\u0338 x²', "x1 & p' & fin' & (é ^ `x²`)"],
  ])('%j reads as %j', (text, plain) => {
    expect(modelsOf(text)).toEqual(modelsOf(plain));
  });

  test.each([
    '7 / 2 = 3 & -7 / 2 = -4 & 7 / -2 = -4 & 9007199254740991 / 2 = 4503599627370495',
    '-7 mod 3 = 2 & 7 mod -3 = -2 & -6 mod 3 = 0 & 2 + 3 * 4 - 1 - 1 = 12',
    'sum({1..3, 2, 7}) = 13 & sum([2, 2]) = 4 & sum(3..2) = 0',
    '[[1, 2], [3, 4]][2, 1] = 3 & (5, 6)[2] = 6 & ite(1 < 2, 3, 4) = 3',
    'sum(i * j for i in 1..3 where i != 2 for j in 1..i) = 19',
    'sum(1 for s in {{1, 2}, {2, 1}, (1, 2), (2, 1)}) = 3',
    '(i for i in 1..2) = (1, 2) & (1, 2) in {(1, 2)} & (2, 1) not in {(1, 2)}',
    'sum(10 * i + j for i, j in 1..3 where i < j) = 48 & size([1 for i, j, k in {4, 7}]) = 8',
    '{1: {2: 3},}[1, 2] = 3 & {(1, 2): 3}[1, 2] = 3 & {i: i * i for i in 1..3}[3] = 9',
    'sum(keys({4: 0, 5: 0})) = 9 & size({1, 1, 2}) = 2 & or({true, true}) & count([true, true]) = 2',
    'forall i in 0..1 where i != 0 & 2 mod i = 0: i = 1',
    '!(exists i in {}: true) & and() & !or() & abs(-2) = max(1, 2) & min([3, 4]) = 3',
  ])('%s holds', (text) => {
    expect(modelsOf(text)).toEqual([{}]);
    expect(modelsOf(`!(${text})`)).toEqual([]);
  });
});

describe('a model', () => {
  test.each(documentedModels())('in the documentation has $count solutions', ({ text, count }) => {
    expect(solutionsOf(read(text))).toHaveLength(count);
  });

  test('compares variables of different domains by value', () => {
    expect(modelsOf('var u in {red, blue, 1}; var v in {1, green, red}; u = v')).toEqual([
      { u: 1, v: 1 },
      { u: 'red', v: 'red' },
    ]);
  });

  test('lets a constant guard an index', () => {
    const text = 'var q[1..3] in 1..3; forall i in 1..3: i < 3 -> q[i] < q[i + 1]';
    expect(modelsOf(text)).toEqual([{ 'q[1]': 1, 'q[2]': 2, 'q[3]': 3 }]);
  });

  test('names the elements of arrays, and takes their rows', () => {
    expect(modelsOf('bool m[0..1, 2..3]; and(m[0]); !m[1][2]; !`m[1,3]`')).toEqual([
      { 'm[0,2]': true, 'm[0,3]': true, 'm[1,2]': false, 'm[1,3]': false },
    ]);
  });

  test('has a statement for each round of a top-level forall', () => {
    const loop = 'forall (u, v) in {(1, a), (2, b)}:\n forall k in u..2: v';
    const { statements } = read(`a | b # note\n\n"why": ${loop}\nb & forall i in 1..2: a`);
    expect(statements.map((each) => [each.label, each.line, each.text, each.instance])).toEqual([
      [undefined, 1, 'a | b', undefined],
      ['why', 3, loop, 'u = 1, v = a, k = 1'],
      ['why', 3, loop, 'u = 1, v = a, k = 2'],
      ['why', 3, loop, 'u = 2, v = b, k = 2'],
      [undefined, 5, 'b & forall i in 1..2: a', undefined],
    ]);
  });

  test('keeps its objective, definitions and branches', () => {
    const specification = read(`${DECLARATIONS} both := a & b
      branch !a, q[i] = 1 for i in 1..2
      branch y = i for i in {3}
      maximize 2 * y - x + both + 4`);
    const { objective, branchPrefix, statements } = specification;
    const formulas = ['!a', 'q[1] = 1', 'q[2] = 1', 'y = 3'];
    expect(branchPrefix).toEqual(formulas.map((text) => readFormula(text, specification)));
    expect([objective.sense, statements]).toEqual(['maximize', []]);
    for (const { values, truth } of assignments(specification)) {
      const cost = objective.sum.formulas.reduce(
        (sum, formula, index) => sum + objective.sum.weights[index] * +truth.holds(formula),
        objective.sum.constant,
      );
      expect(cost).toBe(2 * values.y - values.x + (values.a && values.b) + 4);
    }
  });

  test('takes parameters in its own syntax', () => {
    const text = 'param n = 1; param all = {red}; var v[1..n] in all';
    expect(modelsOf(text, { n: '1 + 1', all: '{pink}' })).toEqual([
      { 'v[1]': 'pink', 'v[2]': 'pink' },
    ]);
  });

  test.each(['x₁; !`x₁`; x₁', '!`x₁`; x₁; !`x₁`'])(
    'takes a name in backquotes as it stands, and warns of its twin in %s',
    (text) => {
      expect(modelsOf(text)).toEqual([{ x1: true, 'x₁': false }]);
      expect(readWithWarnings(text).warnings).toMatchObject([
        { message: "'x₁' is 'x1' without backquotes, and another name within them" },
      ]);
    },
  );

  test('warns once when two spellings are one name', () => {
    expect(readWithWarnings('x1 | x₁ | x₁ | é | e\u0301').warnings).toMatchObject([
      { message: "'x₁' and 'x1' are read as one name", location: { column: 6 } },
    ]);
  });
});

describe('a formula over a specification', () => {
  test('reaches symbols, and variables by number or by odd names', () => {
    const specification = new Specification();
    const { variables, names } = specification.problem;
    variables.add(2);
    variables.add(3);
    names.declare('my shirt', ValueList.of(['red', 'light blue']));
    names.declare('x₁', ValueList.of([false, true]));
    names.declare('q[4]', ValueList.range(1, 2));
    const text = '`1` & `2` = 2 & `my shirt` = `light blue` & x₁ & q[4] > 1';
    const formula = readFormula(text, specification);
    const models = [...assignments(specification)].filter(({ truth }) => truth.holds(formula));
    expect(models.map(({ values }) => values)).toEqual([
      { 1: true, 2: 2, 'my shirt': 'light blue', 'x₁': true, 'q[4]': 2 },
    ]);
  });

  test.each([
    ['rian', "unknown name 'rian'"],
    ['rain[2]', 'expected an array'],
    ['p[2]', "unknown name 'p[2]'"],
    ['', 'expected a formula'],
    ['3', 'expected a formula'],
    ['rain; rain', 'expected just one formula'],
    ['bool wet', 'expected a formula'],
  ])('refuses %j, and declares nothing', (text, message) => {
    const specification = read('rain | p[1]');
    const [error] = diagnosticsOf(() => readFormula(text, specification));
    expect(error.message).toContain(message);
    expect([specification.problem.variables.count, specification.statements.length]).toEqual([
      2, 1,
    ]);
  });
});
