import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as fdsat from '../../src/index.js';
import { allAssignments } from '../support/brute-force.js';

const { Model, Solver, not, or, parseFormula, toCnf } = fdsat;

const DOMAINS = {
  p: [false, true],
  q: [false, true],
  x: [1, 2, 3],
  y: [4, -1, 2],
  z: [2, 3],
  wa: ['red', 'green', 'blue'],
  nt: ['blue', 'red'],
};
const NAMES = Object.keys(DOMAINS);
const WORLDS = Array.from(allAssignments(NAMES.map((name) => DOMAINS[name].length)), (indices) =>
  Object.fromEntries(NAMES.map((name, index) => [name, DOMAINS[name][indices[index]]])),
);
const RELATIONS = {
  eq: (left, right) => left === right,
  ne: (left, right) => left !== right,
  lt: (left, right) => left < right,
  le: (left, right) => left <= right,
  gt: (left, right) => left > right,
  ge: (left, right) => left >= right,
};

// Each sample says the same thing twice: `make` through the library, and `at` in plain JavaScript.
const sample = (make, at) => ({ make, at });
const makeAll = (samples, variables) => samples.map(({ make }) => make(variables));
const allAt = (samples, world) => samples.map(({ at }) => at(world));
const apply = (samples, make, at) =>
  sample(
    (variables) => make(makeAll(samples, variables)),
    (world) => at(allAt(samples, world)),
  );
const asInteger = (value) => (typeof value === 'boolean' ? Number(value) : value);
const howMany = (truths) => truths.filter(Boolean).length;

const small = fc.integer({ min: -2, max: 5 });
const constant = small.map((value) =>
  sample(
    () => value,
    () => value,
  ),
);
const named = (...names) =>
  fc.constantFrom(...names).map((name) =>
    sample(
      (variables) => variables[name],
      (world) => world[name],
    ),
  );
const term = fc.oneof(
  named('x', 'y', 'z'),
  fc.tuple(named('x', 'y', 'z'), small).map(([variable, offset]) =>
    apply(
      [variable],
      ([own]) => own.plus(offset),
      ([value]) => value + offset,
    ),
  ),
);
const list = (item) => fc.array(item, { maxLength: 4 });
const compared = (left, relations, right) =>
  fc.tuple(left, fc.constantFrom(...relations), right).map(([first, relation, second]) =>
    apply(
      [first, second],
      ([one, other]) => one[relation](other),
      ([one, other]) => RELATIONS[relation](asInteger(one), asInteger(other)),
    ),
  );
const member = (subject, value) =>
  fc.tuple(subject, list(value)).map(([one, values]) =>
    apply(
      [one],
      ([own]) => own.in(values),
      ([taken]) => values.includes(taken),
    ),
  );

const leaf = fc.oneof(
  named('p', 'q'),
  compared(named('p', 'q'), ['eq', 'ne'], named('p', 'q')),
  compared(
    named('wa', 'nt'),
    ['eq', 'ne'],
    fc.oneof(
      named('wa', 'nt'),
      fc.constant(
        sample(
          () => 'red',
          () => 'red',
        ),
      ),
    ),
  ),
  compared(term, Object.keys(RELATIONS), term),
  compared(term, Object.keys(RELATIONS), constant),
  compared(term, ['eq', 'ne'], named('p')),
  compared(named('p'), ['eq', 'ne'], term),
  member(term, small),
  member(named('wa'), fc.constantFrom(...DOMAINS.wa)),
  list(fc.oneof(term, term, named('wa', 'nt', 'p', 'q'))).map((members) =>
    apply(
      members,
      fdsat.allDifferent,
      (values) => new Set(values.map(asInteger)).size === values.length,
    ),
  ),
  fc
    .tuple(term, named('nt'), fc.array(fc.tuple(small, fc.constantFrom(...DOMAINS.nt))))
    .map(([first, second, rows]) =>
      apply(
        [first, second],
        (columns) => fdsat.table(columns, rows),
        (values) => rows.some((row) => `${row}` === `${values}`),
      ),
    ),
);

const { formula } = fc.letrec((tie) => {
  const inner = tie('formula');
  const fixed = (length, make, at) =>
    fc.array(inner, { minLength: length, maxLength: length }).map((operands) =>
      apply(
        operands,
        (made) => make(...made),
        (truths) => at(...truths),
      ),
    );
  const listed = (make, at) => list(inner).map((operands) => apply(operands, make, at));
  const counted = (make, relation) =>
    fc.tuple(small, list(inner)).map(([count, operands]) =>
      apply(
        operands,
        (made) => make(count, made),
        (truths) => relation(howMany(truths), count),
      ),
    );
  const addend = fc.oneof(inner, term, constant);
  const weighted = list(fc.tuple(addend, small)).map((pairs) =>
    apply(
      pairs.map(([part]) => part),
      (made) =>
        fdsat.sum(
          made,
          pairs.map(([, weight]) => weight),
        ),
      (values) => values.reduce((total, value, index) => total + value * pairs[index][1], 0),
    ),
  );
  const sum = fc.oneof(
    weighted,
    fc.tuple(term, addend, small).map(([first, second, factor]) =>
      apply(
        [first, second],
        ([one, other]) => one.minus(other).times(factor),
        ([one, other]) => (one - other) * factor,
      ),
    ),
  );
  return {
    formula: fc.oneof(
      { maxDepth: 3 },
      { arbitrary: leaf, weight: 6 },
      fixed(1, not, (truth) => !truth),
      fixed(2, fdsat.implies, (premise, conclusion) => !premise || conclusion),
      fixed(2, fdsat.iff, RELATIONS.eq),
      fixed(3, fdsat.ite, (condition, then, otherwise) => (condition ? then : otherwise)),
      listed(fdsat.and, (truths) => truths.every(Boolean)),
      listed(or, (truths) => truths.some(Boolean)),
      listed(fdsat.xor, (truths) => howMany(truths) % 2 === 1),
      counted(fdsat.atMost, RELATIONS.le),
      counted(fdsat.atLeast, RELATIONS.ge),
      counted(fdsat.exactly, RELATIONS.eq),
      compared(sum, Object.keys(RELATIONS), fc.oneof(addend, sum)),
      compared(term, Object.keys(RELATIONS), sum),
      member(sum, small),
    ),
  };
});

function declare() {
  const model = new Model();
  const declareOne = (name) =>
    DOMAINS[name][0] === false ? model.bool(name) : model.variable(name, DOMAINS[name]);
  return { model, variables: Object.fromEntries(NAMES.map((name) => [name, declareOne(name)])) };
}

const keysOf = (worlds) => worlds.map((world) => Object.values(world).join()).sort();

/** The true names of every solution. If `projected`, solutions differ in their names. */
function cnfModels({ clauses, variables }, projected) {
  const solver = new Solver();
  const numbers = Object.values(variables).map(Math.abs);
  numbers.forEach((number) => solver.addClause([number, -number]));
  clauses.forEach((clause) => solver.addClause(clause));
  const found = [];
  for (let result = solver.solve(); result.status === 'sat'; result = solver.solve()) {
    found.push(Object.keys(variables).filter((key) => result.value(variables[key])));
    const blocked = result.model.filter(
      (literal) => !projected || numbers.includes(Math.abs(literal)),
    );
    solver.addClause(blocked.map((literal) => -literal));
  }
  return found.map((keys) => keys.join()).sort();
}

test('nested formulas, added or assumed, have the models of brute force', () => {
  const property = fc.property(formula, formula, (added, assumed) => {
    const { model, variables } = declare();
    model.add(added.make(variables));
    const condition = assumed.make(variables);
    for (const truth of [true, false]) {
      const assume = [truth ? condition : not(condition)];
      const found = [];
      for (let result; (result = model.solve({ assume })).status === 'sat';) {
        found.push(model.variables.map(result.value));
        model.add(or(model.variables.map((variable) => variable.ne(result.value(variable)))));
      }
      const expected = WORLDS.filter((world) => added.at(world) && assumed.at(world) === truth);
      expect(keysOf(found)).toEqual(keysOf(expected));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test.each(['tseitin', 'plaisted-greenbaum', 'distribution'])(
  'toCnf by %s keeps the models',
  (method) => {
    const property = fc.property(formula, ({ make, at }) => {
      const { model, variables } = declare();
      // A solve leaves helpers among the model's variables, and a constraint is no part of a formula.
      model.add(
        or(fdsat.xor(variables.p, variables.q, variables.x.eq(1)), variables.x.lt(variables.y)),
      );
      model.solve();
      const late = model.bool('late');
      const cnf = toCnf(fdsat.and(make(variables), not(late)), { formulas: method });
      const expected = WORLDS.filter(at).map((world) =>
        NAMES.filter((name) => world[name] !== false)
          .map((name) => (world[name] === true ? name : `${name}=${world[name]}`))
          .join(),
      );
      expect(cnfModels(cnf, method === 'plaisted-greenbaum')).toEqual(expected.sort());
    });
    fc.assert(property, { seed: 2, numRuns: 40 });
  },
);

test('toCnf numbers the names of a parsed formula', () => {
  const cnf = toCnf(parseFormula('a -> b ^ `__proto__`'));
  expect(Object.entries(cnf.variables)).toEqual([
    ['a', 1],
    ['b', 2],
    ['__proto__', 3],
  ]);
  expect(cnfModels(cnf, false)).toEqual([
    '',
    '__proto__',
    'a,__proto__',
    'a,b',
    'b',
    'b,__proto__',
  ]);
  expect(() => toCnf(or(), { formulas: 'magic' })).toThrow(/formulas must be/);
});

test("a solver's XORs and counts have the models of brute force", () => {
  const literals = fc.array(fc.constantFrom(1, -1, 2, -2, 3, -3, 4, -4), { maxLength: 5 });
  const holds = {
    addXor: (trues) => trues % 2 === 1,
    addAtMost: RELATIONS.le,
    addAtLeast: RELATIONS.ge,
  };
  const calls = list(fc.tuple(fc.constantFrom(...Object.keys(holds)), literals, small));
  const property = fc.property(calls, (given) => {
    const solver = new Solver();
    given.forEach(([method, operands, count]) => solver[method](operands, count));
    for (const bits of allAssignments([2, 2, 2, 2])) {
      const assume = Array.from(bits, (bit, index) => (bit ? index + 1 : -index - 1));
      const isModel = given.every(([method, operands, count]) =>
        holds[method](howMany(operands.map((literal) => assume.includes(literal))), count),
      );
      expect(solver.solve({ assume }).status).toBe(isModel ? 'sat' : 'unsat');
    }
  });
  fc.assert(property, { seed: 3, numRuns: 200 });
});
