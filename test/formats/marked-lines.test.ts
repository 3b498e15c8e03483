import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toDimacs } from '../../src/base/literal.js';
import { readInput } from '../../src/formats/read.js';
import {
  assignmentsWhere,
  forManySeeds,
  pick,
  readInPieces,
  some,
  visibleModels,
} from '../support/messy-text.js';

/** One string for each constraint, clauses first, then XORs, then counts. */
function constraintsOf({ clauses, xors, atLeasts }) {
  const show = (literals) => [...literals].map(toDimacs).join(' ');
  return [
    ...[...clauses].map(show),
    ...[...xors].map((literals) => `x ${show(literals)}`),
    ...atLeasts.map(
      ({ literals, bound, unless }) =>
        `${unless === undefined ? '' : `${toDimacs(unless)} or `}${show(literals)} >= ${bound}`,
    ),
  ];
}

function randomConstraint(sizes, random) {
  const literal = () => {
    const variable = random.below(sizes.length);
    const value = random.below(sizes[variable]);
    const equal = random.coin();
    const isPlain = sizes[variable] === 2 && random.below(4) > 0;
    const plain = `${equal === (value === 1) ? '' : '-'}${variable + 1}`;
    const word = isPlain ? plain : `${variable + 1}${equal ? '=' : '!='}${value}`;
    return { word, holds: (values) => (values[variable] === value) === equal };
  };
  const kind = pick(random, ['clause', 'x', 'k', 'g', '<=', '>=']);
  const literals = some(random, 4, literal);
  if (kind.endsWith('=') || random.below(8) > 0) {
    literals.push(literal());
  }
  const guard = literal();
  const bound = random.below(literals.length + 3) - 1;
  const list = literals.map(({ word }) => word + pick(random, [' ', '\t', '  '])).join('');
  const count = (values) => literals.filter(({ holds }) => holds(values)).length;
  const gap = pick(random, ['', ' ']);
  const [text, holds] = {
    clause: [`${list}0`, (values) => count(values) > 0],
    x: [`x${gap}${list}0`, (values) => count(values) % 2 === 1],
    k: [`k ${bound} ${list}0`, (values) => count(values) >= bound],
    g: [
      `g ${bound} ${guard.word} ${list}0`,
      (values) => guard.holds(values) || count(values) >= bound,
    ],
    '<=': [`${list}<=${gap}${bound}`, (values) => count(values) <= bound],
    '>=': [`${list}>=${gap}${bound}`, (values) => count(values) >= bound],
  }[kind];
  return { kind, text, holds, length: literals.length };
}

test('mixed lines keep their models in any form, cut anywhere, with or without zeros', () => {
  forManySeeds((random) => {
    const sizes = [2, ...some(random, 3, () => pick(random, [2, 2, 3]))];
    const constraints = some(random, 4, () => randomConstraint(sizes, random));
    const lacksZeros = random.below(3) === 0 && constraints.every(({ length }) => length > 0);
    const counted = pick(random, [/./, /[^x]/, /clause/]);
    const declared = constraints.filter(({ kind }) => counted.test(kind)).length;
    const lines = constraints.map(
      ({ kind, text }) =>
        (lacksZeros && !kind.endsWith('=') ? text.slice(0, -1) : text) +
        pick(random, ['', ' c x 1']),
    );
    const domains = sizes.flatMap((size, index) => (size > 2 ? [`d ${index + 1} ${size}`] : []));
    lines.splice(random.below(lines.length + 1), 0, ...domains);
    lines.unshift(`p ${pick(random, ['cnf', 'knf', 'cnf+'])} ${sizes.length} ${declared}`);
    const { problem, warnings } = readInPieces(lines, random, { strict: !lacksZeros });
    fc.pre(!warnings.some(({ message }) => message.includes('also fits')));
    expect(visibleModels(problem)).toEqual(
      assignmentsWhere(sizes, (values) => constraints.every(({ holds }) => holds(values))),
    );
  }, 1500);
});

test.each([
  ['x1 -2 0 x 0\n3 0', 'xcnf', ['3', 'x 1 -2', 'x ']],
  ['x 1\n2 0', 'xcnf', ['x 1 2']],
  ['p cnf 2 1\nx1 2', 'xcnf', ['x 1 2']],
  ['k 2 1 1\n3 0\ng 1 -4 2 0\nx1 0', 'knf', ['x 1', '1 1 3 >= 2', '-4 or 2 >= 1']],
  ['1 2 3 <= 1', 'knf', ['-1 -2 -3 >= 2']],
  ['1 2 >= 1 0', 'knf', ['1 2 >= 1']],
  [`k ${'9'.repeat(30)} 1 0`, 'knf', ['1 >= 2']],
  ['d 1 3\nx1=2 2 0', 'fd', ['x 3 4']],
])('%j is %s', (text, format, constraints) => {
  const input = readInput(text, { strict: true });
  expect([input.format, constraintsOf(input.problem)]).toEqual([format, constraints]);
  expect(input.problem.names.numericBooleans).toBe(format === 'fd');
});

test.each([
  ['1 0\n2 3\nx1 2 0', /missing on 1 of the lines/, ['1', '2 3', 'x 1 2']],
  ['p cnf 3 2\nx1 2\n3 0\n1 0', /also fits/, ['1', 'x 1 2 3']],
  ['p cnf 3 3\nx1 2\n3 0\n1 0', /each line/, ['3', '1', 'x 1 2']],
  ['p cnf+ 3 3\n1 0\n1 2\n3 >= 1', /each line/, ['1', '1 2', '3 >= 1']],
  ['p cnf+ 3 1\n1 2\n3 <= 1', /also fits/, ['-1 -2 -3 >= 2']],
  ['1 0\nx1 2\n3 >= 1', /missing on 1/, ['1', 'x 1 2', '3 >= 1']],
  ['p cnf 3 1\n1 0\nx1 2', /no closing 0/, ['1', 'x 1 2']],
  ['p cnf 3 5\n1 0\nx1 2 0', /count is 5/, ['1', 'x 1 2']],
])('%j gets a warning', (text, pattern, constraints) => {
  expect(constraintsOf(readInput(text).problem)).toEqual(constraints);
  expect(() => readInput(text, { strict: true })).toThrow(pattern);
});

test.each([
  ['p cnf 3 3\n1 0\nx1 2', /ends inside clause 2 of 3/],
  ['p cnf 3 1\n1 x2 0', /found "x2"/],
  ['p cnf 3 1\nx', /no literals/],
  ['p knf 3 1\nk 1\nk 1 2 0', /"k" on line 2 has no literals/],
  ['p knf 3 1\nk\n1 2 0', /bound is missing/],
  ['p knf 3 1\nk 1.5 2 0', /expected a bound/],
  ['p knf 3 1\ng 1 0', /no guard/],
  ['1 2 0 <= 1', /with no 0/],
  ['x1 2 <= 1', /plain literals/],
  ['1 2 <=', /bound is missing/],
  ['1 2 <= 1 3', /after the bound/],
  ['1 2 < 1', /"<=" or ">="/],
  ['d 1 3\nx1 0', /as a Boolean/],
])('%j is an error', (text, pattern) => {
  expect(() => readInput(text)).toThrow(pattern);
});
