import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Solver } from '../../src/index.js';
import { allAssignments } from '../support/brute-force.js';
import { hardClauses } from '../support/hard-clauses.js';

const VARIABLES = 6;
const literal = fc.integer({ min: -VARIABLES, max: VARIABLES }).filter((number) => number !== 0);
const steps = fc.array(
  fc.record({
    clause: fc.array(literal, { minLength: 1, maxLength: 4 }),
    assume: fc.array(literal, { maxLength: 4 }),
  }),
  { maxLength: 25, size: 'max' },
);

function satisfiable(clauses: number[][], assumed: number[]) {
  for (const values of allAssignments(Array(VARIABLES).fill(2))) {
    const holds = (number: number) => values[Math.abs(number) - 1] === Number(number > 0);
    if (assumed.every(holds) && clauses.every((clause) => clause.some(holds))) {
      return true;
    }
  }
  return false;
}

test('any sequence of additions and questions agrees with brute force', () => {
  const property = fc.property(steps, (sequence) => {
    const solver = new Solver();
    const clauses: number[][] = [];
    for (const { clause, assume } of sequence) {
      solver.addClause(clause);
      clauses.push(clause);
      const result = solver.solve({ assume });
      expect(result.status).toBe(satisfiable(clauses, assume) ? 'sat' : 'unsat');
      if (result.status === 'sat') {
        expect([...assume, ...result.model].every(result.value)).toBe(true);
        expect(clauses.every((added) => added.some(result.value))).toBe(true);
      } else if (result.status === 'unsat') {
        expect(assume).toEqual(expect.arrayContaining(result.core));
        expect(satisfiable(clauses, result.core)).toBe(false);
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('limits stop one call, and statistics cover one call', () => {
  const solver = new Solver({ seed: 5 });
  hardClauses(120).forEach((clause) => solver.addClause(clause));
  expect(solver.solve({ timeLimit: 0 })).toMatchObject({ status: 'unknown', reason: 'time-limit' });
  for (const conflicts of [20, 10]) {
    expect(solver.solve({ conflictLimit: conflicts })).toMatchObject({
      reason: 'conflict-limit',
      stats: { conflicts },
    });
  }
  expect(solver.solve()).toMatchObject({ status: 'unsat', core: [] });
});

test('a solution outlasts later calls', () => {
  const solver = new Solver();
  solver.addClause(new Set([1, 2]));
  const first = solver.solve({ assume: Int32Array.of(-1) });
  solver.solve({ assume: [1, -2] });
  expect([1, 2, 3, -3].map(first.value)).toEqual([false, true, false, true]);
});

test.each([
  [(solver) => solver.addClause([5, 0]), /0 is not a literal/],
  [(solver) => solver.addClause([5, NaN]), /integer, not NaN/],
  [(solver) => solver.addClause([5, '1']), /integer, not "1"/],
  [(solver) => solver.addClause([5, 2 ** 32 + 1]), /past the limit/],
  [(solver) => solver.addClause(5), /must be an array/],
  [(solver) => solver.solve([5]), /options must be an object/],
  [(solver) => solver.solve({ assume: [5, 1.5] }), /integer, not 1.5/],
  [(solver) => solver.solve({ assume: [5], timeLimit: NaN }), /timeLimit/],
  [(solver) => solver.solve({ conflictLimit: -1 }), /conflictLimit/],
  [(solver) => solver.solve({ timeout: 1 }), /no option "timeout"/],
  [() => new Solver({ seed: -1 }), /seed must be/],
])('misuse %# throws and changes nothing', (misuse, message) => {
  const solver = new Solver();
  expect(() => misuse(solver)).toThrow(message);
  solver.addClause([-1]);
  expect(solver.solve()).toMatchObject({ status: 'sat', model: [-1] });
});

test('a refutation by counting gives its reason, unless structure is off', () => {
  const pigeons = Array.from({ length: 15 }, (_, pigeon) =>
    Array.from({ length: 14 }, (_, hole) => 14 * pigeon + hole + 1),
  );
  const answer = (options) => {
    const solver = new Solver(options);
    pigeons.forEach((places, pigeon) => {
      solver.addClause(places);
      for (const rival of pigeons.slice(0, pigeon)) {
        places.forEach((place, hole) => solver.addClause([-place, -rival[hole]]));
      }
    });
    return solver.solve({ conflictLimit: 10_000 });
  };
  expect(answer({})).toMatchObject({
    status: 'unsat',
    reason: '15 groups each need one of 14 places',
  });
  expect(answer({ structure: false }).status).toBe('unknown');
  expect(() => answer({ structure: 'no' })).toThrow('structure must be true or false');
});
