import { expect, test } from 'vitest';
import { readInput } from '../../src/formats/read.js';
import { bruteForceModels } from '../support/brute-force.js';
import {
  assignmentsWhere,
  forManySeeds,
  pick,
  readInPieces,
  some,
  visibleModels,
} from '../support/messy-text.js';

const read = (text: string, strict = true) => readInput(text, { format: 'opb', strict });

function randomSum(variableCount, prefix, random) {
  const factor = () => ({ variable: random.below(variableCount), value: random.below(2) });
  const terms = some(random, 3, () => ({
    weight: random.below(9) - 4,
    factors: [factor(), ...(random.below(4) === 0 ? some(random, 2, factor) : [])],
  }));
  const text = terms.map(({ weight, factors }) => {
    const names = factors.map(
      ({ variable, value }) => `${value ? '' : '~'}${prefix}${variable + 1}`,
    );
    const coefficient = `${weight < 0 ? '' : '+'}${weight}${pick(random, [' ', '*', '\t', '\n'])}`;
    return coefficient + names.join(' ') + pick(random, [' ', '', '\n', '\n* note ;\n']);
  });
  const isTrue = (factors, values) =>
    factors.every(({ variable, value }) => values[variable] === value);
  const valueIn = (values) =>
    terms.reduce((sum, term) => sum + term.weight * +isTrue(term.factors, values), 0);
  return { text: text.join(''), valueIn };
}

test('a problem keeps its models and costs in any form, cut anywhere', () => {
  forManySeeds((random) => {
    const count = 1 + random.below(4);
    const prefix = pick(random, ['x', 'v']);
    const goal = randomSum(count, prefix, random);
    const constraints = some(random, 3, () => ({
      sum: randomSum(count, prefix, random),
      relation: pick(random, ['>=', '<=', '=']),
      bound: random.below(7) - 3,
    }));
    const gap = () => pick(random, ['', ' ', '\n']);
    const body = [
      `min:${gap()}${goal.text};`,
      ...constraints.map(
        ({ sum, relation, bound }) => `${sum.text}${relation}${gap()}${bound}${gap()};`,
      ),
    ].join(gap());
    // A long comment makes the scanner's window slide within the body.
    const padding = `*${'.'.repeat(pick(random, [0, 0, 65_240 - random.below(body.length)]))}`;
    const header = `* #variable= ${count} #constraint= ${constraints.length}`;
    const { problem } = readInPieces([header, padding, ...body.split('\n')], random);

    const holds = (values) =>
      constraints.every(({ sum, relation, bound }) => {
        const value = sum.valueIn(values);
        return { '>=': value >= bound, '<=': value <= bound, '=': value === bound }[relation];
      });
    expect(visibleModels(problem)).toEqual(assignmentsWhere(Array(count).fill(2), holds));
    const { literals, weights, constant } = problem.objective;
    for (const model of bruteForceModels(problem)) {
      const costs = weights.filter((_, term) => problem.variables.holds(literals[term], model));
      expect(costs.reduce((sum, cost) => sum + cost, constant)).toBe(goal.valueIn(model));
    }
  });
});

test.each([
  ['* #variable= 3 #constraint= 1\n+1*v2 >= +1;', ['v1', 'v2', 'v3']],
  ['* #variable= 2 #constraint= 0', ['x1', 'x2']],
  ['+1 x10 +1 x9 >= 1;', ['x9', 'x10']],
  ['* #variable=2 #constraint=1\n+1 v1 +1 v0 >= 1;', ['v1', 'v0']],
  ['* #variable= 3\n__proto__ - é[1] >= 1; * note', ['__proto__', 'é[1]', 'x1']],
])('the variables of %j', (text, expected) => {
  const { variables, names } = read(text).problem;
  expect(Array.from({ length: variables.count }, (_, variable) => names.nameOf(variable))).toEqual(
    expected,
  );
});

test('equal products share a gate, and clauses stay clauses', () => {
  const { gates, clauses } = read('+1 x1 x2 +1 x3 >= 1; -2 x2 x1 >= -1;').problem;
  expect([gates.count, clauses.count]).toEqual([1, 2]);
});

test('the largest sums stay exact', () => {
  const largest = Number.MAX_SAFE_INTEGER;
  const { problem } = read(`+${largest - 1} x1 +1 x2 = ${largest - 1};`);
  expect(visibleModels(problem)).toEqual(['1,0']);
});

test.each([
  ['* #variable= 1 #constraint= 2\n+1 x1 >= 1;', /count is 2, but the input has 1/],
  ['* #variable= 1 #constraint= 1\n+1 x2 >= 1;', /x2 occurs/],
  ['+1 x1 >= 1', /no closing ";"/],
])('%j gets a warning', (text, pattern) => {
  expect(read(text, false).warnings.map(({ message }) => message)).toEqual([
    expect.stringMatching(pattern),
  ]);
});

test.each([
  ['* only a comment', /no OPB header/],
  ['+1 x1 >= 1\n+1 x2 >= 1;', /line 2, column 1: expected ";"/],
  ['+1 x1 +2 >= 1;', /expected a variable/],
  ['+1 x1 > 0;', /found ">"/],
  ['+1.5 x1 >= 1;', /integers/],
  ['+1 x1 +1', /ends inside/],
  ['* #variable= 1 #constraint= 2\n+1 x1 >= 1', /ends inside/],
  ['min: +1 x1 >= 1;', /expected a term or ";"/],
  ['min: ;\nmin: ;', /second objective/],
  ['soft: 3;', /WBO/],
  ['+9007199254740991 x1 -1 x2 >= 1;', /2\^53/],
  ['+1 x1 >= 9007199254740993;', /2\^53/],
  ['* #variable= 2000000000 #constraint= 1', /limit/],
  [`+1 ${'x'.repeat(100_000)} >= 1;`, /limit/],
])('error %#', (text, pattern) => {
  expect(() => read(text, false)).toThrow(pattern);
});

test.each(['1e6', '1e+06', '2E3', '1_000'])('the coefficient %s is no product', (coefficient) => {
  expect(() => readInput(`+${coefficient} x1 >= 1;`, { format: 'opb' })).toThrow(/one number/);
});

test('a micro sign is part of a name, and a no-break space is not', () => {
  const { problem } = readInput('+1 aµ\u00a0>= 1;', { format: 'opb' });
  expect([problem.variables.count, problem.names.nameOf(0)]).toEqual([1, 'aµ']);
});
