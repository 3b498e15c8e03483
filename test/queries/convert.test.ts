import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fromDimacs } from '../../src/base/literal.js';
import { DOMAIN_ENCODINGS, TARGET_FORMATS } from '../../src/encode/choices.js';
import { readInput } from '../../src/formats/read.js';
import { Problem } from '../../src/problem/problem.js';
import { Specification } from '../../src/problem/specification.js';
import { BOOLEAN_VALUES, ValueList } from '../../src/problem/values.js';
import { backtrackModels } from '../support/backtrack.js';
import { bruteForceModels } from '../support/brute-force.js';
import { converted } from '../support/converting.js';
import { mixedProblem } from '../support/mixed-problems.js';
import { forSeeds } from '../support/seeds.js';
import { randomFormulas } from '../support/specifications.js';

const literals = (...numbers: number[]) => Int32Array.from(numbers, fromDimacs);
const lines = (...all: string[]) => all.map((line) => `${line}\n`).join('');

function booleans(count: number) {
  const problem = new Problem();
  problem.variables.addBooleans(count);
  return problem;
}

/** `rain | wa != red` */
function weather() {
  const problem = new Problem();
  problem.names.declare('rain', BOOLEAN_VALUES);
  problem.names.declare('wa', ValueList.of(['red', 'green', 7]));
  problem.clauses.add(literals(1, -2));
  return problem;
}

describe('the text', () => {
  test('of cnf', () => {
    expect(converted(weather(), { to: 'cnf', encoding: 'order' }).text).toBe(
      lines(
        'p cnf 3 2',
        'c name 1 "rain"',
        'c name -2 "wa" = "red"',
        'c name 2 -3 "wa" = "green"',
        'c name 3 "wa" = 7',
        '1 2 0',
        '2 -3 0',
      ),
    );
  });

  test.each([
    [undefined, '1=1 2!=0 0'],
    ['no-negation', '1=1 2=1 2=2 0'],
  ] as const)('of fd, encoded by %s', (encoding, clause) => {
    expect(converted(weather(), { to: 'fd', encoding }).text).toBe(
      lines(
        'p cnf 2 1',
        'c name 1=1 "rain"',
        'c name 2=0 "wa" = "red"',
        'c name 2=1 "wa" = "green"',
        'c name 2=2 "wa" = 7',
        'd 1 2',
        'd 2 3',
        clause,
      ),
    );
  });

  test('of xcnf has no repeats and no empty XOR', () => {
    const problem = booleans(4);
    [literals(1, 2, -3, 4, 2), literals(1, -1), literals(2, 2)].forEach((xor) =>
      problem.xors.add(xor),
    );
    expect(converted(problem, { to: 'xcnf' }).text).toBe(lines('p cnf 4 2', '0', 'x-1 3 4 0'));
  });

  test('of knf has no bound below 1', () => {
    const problem = booleans(4);
    problem.atLeasts.push(
      { literals: literals(1, 2, -3), bound: 2 },
      { literals: literals(1, 2, 3), weights: Float64Array.of(3, 3, 3), bound: 4, unless: 7 },
      { literals: literals(1, 2), bound: 0 },
      { literals: literals(1, -1, 2), bound: 1 },
    );
    expect(converted(problem, { to: 'knf' }).text).toBe(
      lines('p knf 4 2', 'k 2 1 2 -3 0', 'g 2 -4 1 2 3 0'),
    );
  });

  test('of opb keeps domains as sums, and the cost', () => {
    const problem = weather();
    const weights = Float64Array.of(2, 5);
    problem.objective = { sense: 'minimize', literals: literals(1, -3), weights, constant: 1 };
    expect(converted(problem, { to: 'opb' }).text).toBe(
      lines(
        '* #variable= 5 #constraint= 4',
        '* name x1 "rain"',
        '* name x2 "wa" = "red"',
        '* name x3 "wa" = "green"',
        '* name x4 "wa" = 7',
        'min: +2 x1 -5 x3 +6 x5 ;',
        '+1 x1 -1 x2 >= 0 ;',
        '+1 x2 +1 x3 +1 x4 >= 1 ;',
        '-1 x2 -1 x3 -1 x4 >= -1 ;',
        '+1 x5 >= 1 ;',
      ),
    );
  });
});

test.each(TARGET_FORMATS)('%s reads back with as many models', (to) =>
  forSeeds((seed) => {
    const source = mixedProblem(seed, { variableCount: 3, maxConstraints: 2 });
    const encoding = to === 'fd' && seed % 2 === 0 ? 'no-negation' : undefined;
    const { problem } = readInput(converted(source, { to, encoding }).text, { strict: true });
    expect(backtrackModels(problem).length).toBe(bruteForceModels(source).length);
  }, 100),
);

test.each(DOMAIN_ENCODINGS)('name lines give the models back under %s', (encoding) =>
  forSeeds((seed) => {
    const { specification, formula, modelsOf } = randomFormulas(seed);
    const required = formula(1);
    specification.statements.push({ formula: required });
    const { text } = converted(specification, { to: 'cnf', encoding });
    const meanings = [...text.matchAll(/^c name ([-\d ]*)"v\d" = (\d)$/gm)];
    const { problem } = readInput(text);
    const decoded = backtrackModels(problem).map((model) => {
      const holds = (word: string) => problem.variables.holds(fromDimacs(+word), model);
      const met = meanings.filter(([, cube]) => cube.split(' ').slice(0, -1).every(holds));
      return met.map(([, , value]) => value).join();
    });
    expect(decoded.sort()).toEqual(modelsOf([required]));
  }, 60),
);

test('any name stays text, on one line', () => {
  const hostile = fc.constantFrom(
    'ind',
    'ind 1 0',
    'p show 1 0',
    'a\n0',
    '\r0',
    '"\u2028\x85\ud800',
  );
  fc.assert(
    fc.property(fc.oneof(hostile, fc.string({ unit: 'binary' })), (name) => {
      const source = new Problem();
      source.names.declare(name, BOOLEAN_VALUES);
      const { text } = converted(source, { to: 'cnf' });
      const [, quoted] = /^p cnf 1 0\nc name 1 (.*)\n$/.exec(text)!;
      expect(JSON.parse(quoted)).toBe(name);
      const { problem, projection } = readInput(text, { strict: true });
      expect([problem.clauses.count, projection]).toEqual([0, undefined]);
    }),
    { seed: 1 },
  );
});

test("the projection is the input's own, or else all but the helpers", () => {
  const projectionOf = (problem: Problem, given?: number[]) =>
    readInput(converted(problem, { to: 'cnf' }, given).text).projection;
  expect(projectionOf(weather())).toBeUndefined();
  expect(projectionOf(weather(), [1])).toEqual([1, 2, 3]);
  expect(projectionOf(weather(), [])).toEqual([]);
  const problem = booleans(250);
  problem.xors.add(literals(1, 2, 3, 4, 5));
  expect(projectionOf(problem)).toEqual([...Array(250).keys()]);
});

test('what a format cannot hold gets a warning', () => {
  const warningsFor = (to: 'cnf' | 'opb') => {
    const specification = new Specification(weather());
    const rain = specification.formulas.literal(0);
    specification.branchPrefix.push(rain);
    const sum = { formulas: [rain], weights: [1], constant: 0 };
    specification.objective = { sense: 'maximize', sum };
    return converted(specification, { to }, [0]).warnings.join('\n');
  };
  expect(warningsFor('cnf')).toMatch(/^cnf cannot hold an objective.*\n.*branch prefix.*$/);
  expect(warningsFor('opb')).toMatch(/^.*negated\n.*branch prefix.*\n.*projection.*$/);
});
