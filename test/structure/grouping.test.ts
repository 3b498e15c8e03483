import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget } from '../../src/base/budget.js';
import { fromDimacs } from '../../src/base/literal.js';
import { Random } from '../../src/base/random.js';
import { TruthTable } from '../../src/base/truth-table.js';
import { finish } from '../../src/base/work.js';
import { MachineStates } from '../../src/engine/constraints/machine-states.js';
import { Engine } from '../../src/engine/engine.js';
import { Loader } from '../../src/engine/load/loader.js';
import { resolveOptions } from '../../src/engine/options.js';
import { Propagation } from '../../src/engine/propagate/propagation.js';
import { State } from '../../src/engine/state/state.js';
import { TRUE } from '../../src/engine/state/trail.js';
import { findImpliedXors, impliedXors } from '../../src/structure/grouping/implied-xors.js';
import { groupIntoTables } from '../../src/structure/grouping/tables.js';
import { bruteForceModels, testsOf } from '../support/brute-force.js';
import { randomOptions, solve } from '../support/engine.js';
import { addRandomConstraint, CONSTRAINT_KINDS } from '../support/mixed-problems.js';
import { forSeeds } from '../support/seeds.js';
import { clusteredCnf, cnf, runPass, solveReduction } from './small-problems.js';

const ON = { stateMachines: true };

/** The trail after these decisions and their propagation. */
function trailAfter(problem, decisions: number[]) {
  const state = new State(resolveOptions());
  const propagation = new Propagation(state);
  const budget = new Budget();
  finish(new Loader(problem, state).load([], budget), budget);
  expect(propagation.run()).toBe(true);
  for (const literal of decisions) {
    if (state.trail.values[literal] !== TRUE) {
      state.trail.decide(literal);
      expect(propagation.run()).toBe(true);
    }
  }
  return state.trail;
}

test('finds an OR gate in clauses that do not look like one', () => {
  const [o, a, b, c] = [1, 2, 3, 4];
  const problem = cnf(4, [
    [-o, a, b, c],
    [o, -a, b, c],
    [o, -b, c],
    [o, -c],
  ]);
  const reduced = runPass(groupIntoTables, problem, ON).reduction!.problem;
  expect(reduced.clauses.count).toBe(0);
  const [{ rows }] = reduced.tables;
  expect(rows).toHaveLength(8);
  expect(rows.every(([output, ...inputs]) => output === Math.max(...inputs))).toBe(true);
  expect(trailAfter(problem, [fromDimacs(a)]).values[fromDimacs(o)]).not.toBe(TRUE);
  expect(trailAfter(reduced, [fromDimacs(a)]).values[fromDimacs(o)]).toBe(TRUE);
});

test('a state machine implies exactly the literals that follow', () => {
  forSeeds((seed) => {
    const random = new Random(seed);
    const variables = Array.from({ length: 1 + random.below(9) }, (_, variable) => variable);
    const rows = Array.from({ length: 1 + random.below(40) }, () =>
      variables.map(() => random.below(2)),
    );
    const problem = cnf(variables.length, []);
    problem.tables.push({ variables, rows });
    const literalOf = (variable) => problem.variables.equals(variable, rows[0][variable]);
    const given = variables.filter(() => random.coin());
    const trail = trailAfter(problem, given.map(literalOf));
    const left = rows.filter((row) => given.every((at) => row[at] === rows[0][at]));
    const forced = variables.filter((at) => left.every((row) => row[at] === rows[0][at]));
    expect(new Set(trail.literals.subarray(0, trail.size))).toEqual(new Set(forced.map(literalOf)));
  });
});

test('equal residual functions are one state, whichever columns they came from', () => {
  const states = new MachineStates();
  const clause = (width: number) => TruthTable.of(width, (row) => row !== 0);
  const { target } = states.restrict(clause(3), 0b001, 0);
  expect(target.table.rows()).toEqual([1, 2, 3]);
  expect(states.restrict(clause(5), 0b10110, 0).target).toBe(target);
});

test('the tables and the other constraints have the models of the problem', () => {
  let grouped = 0;
  forSeeds((seed) => {
    const problem = clusteredCnf(seed, 10, 12);
    addRandomConstraint(
      problem,
      new Random(seed),
      CONSTRAINT_KINDS[seed % CONSTRAINT_KINDS.length],
    );
    const { reduction } = runPass(groupIntoTables, problem, ON);
    if (reduction !== undefined) {
      grouped++;
      expect(bruteForceModels(reduction.problem).join(' ')).toBe(
        bruteForceModels(problem).join(' '),
      );
    }
  }, 80);
  expect(grouped).toBeGreaterThan(40);
});

test('a search over state machines agrees with one over clauses', () => {
  const answers = new Set<boolean>();
  fc.assert(
    fc.property(fc.nat(), randomOptions, (seed, options) => {
      const problem = clusteredCnf(seed, 60, 6);
      const { reduction } = runPass(groupIntoTables, problem, ON);
      if (reduction !== undefined) {
        const expected = solve(new Engine(problem, resolveOptions())).status === 'sat';
        expect(solveReduction(problem, reduction, options)).toBe(expected);
        answers.add(expected);
      }
    }),
    { seed: 1, numRuns: 150 },
  );
  expect(answers.size).toBe(2);
});

test('the implied XORs span all that hold in the rows', () => {
  const isOdd = (bits: number) => bits.toString(2).replaceAll('0', '').length % 2 === 1;
  forSeeds((seed) => {
    const random = new Random(seed);
    const rows = Array.from({ length: 1 + random.below(8) }, () => random.below(64));
    let span = [0];
    for (const { columns, odd } of impliedXors(rows, 6)) {
      expect(isOdd(columns & rows[0])).toBe(odd);
      span = span.flatMap((other) => [other, other ^ columns]);
    }
    const constant = Array.from({ length: 64 }, (_, columns) => columns).filter((columns) =>
      rows.every((row) => isOdd(row & columns) === isOdd(rows[0] & columns)),
    );
    expect(span.sort((first, second) => first - second)).toEqual(constant);
  });
});

test('offers the XOR that exactly-one implies', () => {
  const problem = cnf(3, [
    [1, 2, 3],
    [-1, -2],
    [-1, -3],
    [-2, -3],
  ]);
  const { lemmas } = runPass(findImpliedXors, problem, ON);
  expect([...lemmas.xors].map((xor) => [...xor])).toEqual([[1, 2, 3].map(fromDimacs)]);
});

test('every lemma holds in every model', () => {
  let offered = 0;
  forSeeds((seed) => {
    const problem = clusteredCnf(seed, 8);
    const { lemmas } = runPass(findImpliedXors, problem, ON);
    for (const model of bruteForceModels(problem)) {
      offered += lemmas.xors.count;
      expect(testsOf(lemmas, model).every((holds) => holds())).toBe(true);
    }
  }, 200);
  expect(offered).toBeGreaterThan(50);
});
