import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FormulaTruth } from '../../src/check/formulas.js';
import { ALWAYS, NEVER, not } from '../../src/problem/formulas.js';
import { Specification } from '../../src/problem/specification.js';
import { addMultiple, compareSum, constantSum, countOf } from '../../src/problem/sums.js';
import { Terms } from '../../src/problem/terms.js';
import { BOOLEAN_VALUES, ValueList } from '../../src/problem/values.js';
import { allAssignments } from '../support/brute-force.js';

const RELATIONS = {
  '=': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};
const relations = fc.constantFrom(...Object.keys(RELATIONS));
const small = fc.integer({ min: -3, max: 3 });

/** Compares each formula with its meaning, a function of the variables' values. */
function expectMeanings(specification: Specification, lists: ValueList[], cases) {
  for (const assignment of allAssignments(lists.map((list) => list.size))) {
    const truth = new FormulaTruth(specification, assignment);
    const values = lists.map((list, variable) => list.at(assignment[variable]));
    const actual = cases.map(([formula]) => truth.holds(formula));
    expect(actual).toEqual(cases.map(([, meaning]) => meaning(values)));
  }
}

function declare(lists: ValueList[]) {
  const specification = new Specification();
  lists.forEach((list, index) => specification.problem.names.declare(`v${index}`, list));
  return specification;
}

test('folding and sharing keep the meaning of connectives and counts', () => {
  const step = fc.record({
    kind: fc.constantFrom('not', 'and', 'or', 'xor', 'ite', 'count'),
    picks: fc.array(fc.nat(), { minLength: 3, maxLength: 3 }),
    arity: fc.nat(3),
    relation: relations,
  });
  fc.assert(
    fc.property(fc.array(step, { minLength: 20, maxLength: 30 }), (steps) => {
      const lists = [BOOLEAN_VALUES, BOOLEAN_VALUES, BOOLEAN_VALUES];
      const specification = declare(lists);
      const formulas = specification.formulas;
      const cases = [
        [ALWAYS, () => true],
        [NEVER, () => false],
        ...lists.map((_, index) => [formulas.literal(2 * index), (values) => values[index]]),
      ];
      for (const { kind, picks, arity, relation } of steps) {
        const chosen = picks.map((pick) => cases[pick % cases.length]);
        const [a, b, c] = chosen;
        const some = chosen.slice(0, arity);
        const refs = some.map(([formula]) => formula);
        const count = (values) => some.filter(([, meaning]) => meaning(values)).length;
        const excess = { ...countOf(refs), constant: -2 };
        const built = {
          not: [not(a[0]), (v) => !a[1](v)],
          and: [formulas.and(refs), (v) => count(v) === arity],
          or: [formulas.or(refs), (v) => count(v) > 0],
          xor: [formulas.xor(refs), (v) => count(v) % 2 === 1],
          ite: [formulas.ite(a[0], b[0], c[0]), (v) => (a[1](v) ? b[1](v) : c[1](v))],
          count: [compareSum(formulas, excess, relation), (v) => RELATIONS[relation](count(v), 2)],
        };
        cases.push(built[kind]);
        expect(formulas.and(refs.toReversed())).toBe(built.and[0]);
      }
      expectMeanings(specification, lists, cases);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('terms compare by value, whatever their domains', () => {
  const range = fc
    .tuple(small, fc.integer({ min: 1, max: 4 }))
    .map(([a, n]) => ValueList.range(a, n));
  const listed = fc.uniqueArray(small, { minLength: 1, maxLength: 4 }).map(ValueList.of);
  const three = (item) => fc.tuple(item, item, item);
  const term = fc.record({ variable: fc.nat(2), offset: fc.oneof(fc.constant(0), small) });
  const tuples = fc.array(three(small));
  fc.assert(
    fc.property(
      three(fc.oneof(range, listed)),
      three(term),
      three(small),
      relations,
      tuples,
      (lists, [x, y, z], [a, b, c], relation, rows) => {
        const specification = declare(lists);
        const terms = new Terms(specification);
        const compare = RELATIONS[relation];
        const of = (values, { variable, offset }) => values[variable] + offset;
        const sum = constantSum(c);
        addMultiple(sum, terms.sumOf(x), a);
        addMultiple(sum, terms.sumOf(y), b);
        expectMeanings(specification, lists, [
          [terms.equals(x, a), (v) => of(v, x) === a],
          [terms.satisfies(x, (value) => compare(value, a)), (v) => compare(of(v, x), a)],
          [terms.compare(x, relation, y), (v) => compare(of(v, x), of(v, y))],
          [
            terms.allDifferent([x, y, z]),
            (v) => new Set([of(v, x), of(v, y), of(v, z)]).size === 3,
          ],
          [
            terms.table([x, y, z], rows),
            (v) => rows.some(([p, q, r]) => of(v, x) === p && of(v, y) === q && of(v, z) === r),
          ],
          [
            compareSum(specification.formulas, sum, relation),
            (v) => compare(a * of(v, x) + b * of(v, y) + c, 0),
          ],
        ]);
      },
    ),
    { seed: 2, numRuns: 600 },
  );
});

test('refuses a sum that could pass 2^53', () => {
  const { formulas } = declare([BOOLEAN_VALUES, BOOLEAN_VALUES]);
  const operands = [formulas.literal(0), formulas.literal(2)];
  const sum = { formulas: operands, weights: [2 ** 52, 2 ** 52], constant: -1 };
  expect(() => compareSum(formulas, sum, '>=')).toThrow('2^53');
});
