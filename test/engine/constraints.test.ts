import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Budget } from '../../src/base/budget.js';
import { atomOf, negate } from '../../src/base/literal.js';
import { Random } from '../../src/base/random.js';
import { finish } from '../../src/base/work.js';
import { findViolation } from '../../src/check/model.js';
import { Engine } from '../../src/engine/engine.js';
import { Loader } from '../../src/engine/load/loader.js';
import { resolveOptions } from '../../src/engine/options.js';
import { Propagation } from '../../src/engine/propagate/propagation.js';
import { isClauseReason, isConstraintReason } from '../../src/engine/state/reason.js';
import { State } from '../../src/engine/state/state.js';
import { Problem } from '../../src/problem/problem.js';
import { bruteForceModels } from '../support/brute-force.js';
import { randomOptions, solve } from '../support/engine.js';
import {
  addRandomConstraint,
  CONSTRAINT_KINDS,
  mixedProblem,
  randomLiteral,
} from '../support/mixed-problems.js';

/** Counts by solving, and forbidding each model that is found. */
function countBySolving(problem: Problem, options) {
  const engine = new Engine(problem, options);
  let count = 0;
  for (let outcome = solve(engine); outcome.status === 'sat'; outcome = solve(engine)) {
    expect(findViolation(problem, outcome.assignment)).toBeUndefined();
    problem.clauses.add(
      outcome.assignment.map((value, v) => negate(problem.variables.equals(v, value))),
    );
    count++;
  }
  return count;
}

describe.each([...CONSTRAINT_KINDS.map((kind) => [[kind]]), [[...CONSTRAINT_KINDS]]])(
  '%s',
  (kinds) => {
    test('gives the brute-force model count', () => {
      fc.assert(
        fc.property(fc.nat(), randomOptions, (seed, options) => {
          const problem = mixedProblem(seed, { kinds, variableCount: 5 });
          const expected = bruteForceModels(problem).length;
          expect(countBySolving(problem, options)).toBe(expected);
        }),
        { seed: 1, numRuns: 200 },
      );
    });
  },
);

/** Makes random decisions until a conflict, and gives each clause that a propagator explains by. */
function explanationsOnRandomPath(problem: Problem, random: Random) {
  const state = new State(resolveOptions({ xorAsClauses: 1 }));
  const { trail, constraints } = state;
  const arena = state.clauses.arena;
  const propagation = new Propagation(state);
  const budget = new Budget();
  finish(new Loader(problem, state).load([], budget), budget);
  let consistent = !state.refuted && propagation.run();
  const rootSize = trail.size;
  while (consistent && trail.size < state.atomCount) {
    const literal = randomLiteral(problem, random);
    if (trail.values[literal] === 0) {
      trail.decide(literal);
      consistent = propagation.run();
    }
  }
  const clauses = [];
  if (!consistent && trail.level > 0) {
    constraints.explainConflict();
    if (isClauseReason(trail.conflictReason) && arena.isGarbage(trail.conflictReason)) {
      clauses.push({ clause: trail.conflictReason, before: trail.size, implied: undefined });
    }
  }
  for (let before = rootSize; before < trail.size; before++) {
    const implied = trail.literals[before];
    if (isConstraintReason(trail.reasonOf(atomOf(implied)))) {
      clauses.push({ clause: constraints.explainedReason(atomOf(implied)), before, implied });
    }
  }
  return clauses.map(({ clause, before, implied }) => {
    const literals = [...arena.memory.subarray(clause, clause + arena.size(clause))];
    const premises = literals.filter((literal) => literal !== implied);
    expect(premises.every((literal) => trail.isFalseBefore(literal, before))).toBe(true);
    return { literals, implied };
  });
}

describe.each([
  // Over Booleans, literals are independent, so an explanation can be held to be minimal.
  { kind: 'xor', maxSize: 2, minimal: true },
  { kind: 'cardinality', maxSize: 2, minimal: true },
  { kind: 'weighted', maxSize: 2, minimal: true },
  { kind: 'table', maxSize: 2, minimal: true },
  { kind: 'weighted', maxSize: 5, minimal: false },
  { kind: 'allDifferent', maxSize: 5, minimal: false },
  { kind: 'table', maxSize: 5, minimal: false },
])('explanations of $kind over up to $maxSize values', ({ kind, maxSize, minimal }) => {
  test('follow from the constraint, and use only earlier literals', () => {
    let checked = 0;
    for (let seed = 0; seed < 400; seed++) {
      const variableCount = maxSize === 2 ? 8 : 5;
      const problem = mixedProblem(seed, {
        kinds: [kind],
        maxSize,
        variableCount,
        maxConstraints: 1,
      });
      const models = bruteForceModels(problem);
      const follows = (clause) =>
        models.every((model) => clause.some((lit) => problem.variables.holds(lit, model)));
      const random = new Random(seed);
      for (let path = 0; path < 4; path++) {
        for (const { literals, implied } of explanationsOnRandomPath(problem, random)) {
          checked++;
          expect(follows(literals)).toBe(true);
          if (minimal && implied !== undefined) {
            const shorter = literals.map((dropped) => literals.filter((lit) => lit !== dropped));
            expect(shorter.filter(follows)).toEqual([]);
          }
        }
      }
    }
    expect(checked).toBeGreaterThan(50);
  });
});

test('stays right while constraints of every kind are added between solves', () => {
  let conflicts = 0;
  fc.assert(
    fc.property(fc.nat(), randomOptions, (seed, options) => {
      const random = new Random(seed);
      const problem = mixedProblem(seed, { variableCount: 7, maxConstraints: 1 });
      const engine = new Engine(problem, options);
      for (let round = 0; round < 10; round++) {
        const kind = CONSTRAINT_KINDS[random.below(CONSTRAINT_KINDS.length)];
        addRandomConstraint(problem, random, kind);
        const assumptions = Array.from({ length: random.below(4) }, () =>
          randomLiteral(problem, random),
        );
        const outcome = solve(engine, assumptions);
        if (outcome.status === 'sat') {
          expect(findViolation(problem, outcome.assignment, assumptions)).toBeUndefined();
        } else {
          expect(assumptions).toEqual(expect.arrayContaining(outcome.core));
          expect(bruteForceModels(problem, outcome.core)).toEqual([]);
        }
      }
      conflicts += engine.statistics.conflicts;
    }),
    { seed: 2, numRuns: 300 },
  );
  expect(conflicts).toBeGreaterThan(100);
});

test('Hall sets refute a pigeonhole problem without search', () => {
  const problem = new Problem();
  const keys = Array.from({ length: 30 }, (_, key) => key);
  const pigeons = Array.from({ length: 31 }, () => ({ variable: problem.variables.add(30), keys }));
  problem.allDifferents.push(pigeons);
  const engine = new Engine(problem, resolveOptions());
  expect(solve(engine).status).toBe('unsat');
  expect(engine.statistics.decisions).toBe(0);
});

test('the branching prefix decides which model is found', () => {
  for (const value of [0, 1, 2, 3]) {
    const problem = new Problem();
    const [first, second] = [problem.variables.add(4), problem.variables.add(4)];
    problem.disequalities.add(first, second);
    problem.branchPrefix.push(problem.variables.equals(first, value));
    problem.branchPrefix.push(problem.variables.equals(second, value));
    problem.branchPrefix.push(problem.variables.equals(second, 3 - value));
    const outcome = solve(new Engine(problem, resolveOptions()));
    expect([...outcome.assignment]).toEqual([value, 3 - value]);
  }
});

test('backtracking over paths gives each projected model once', () => {
  fc.assert(
    fc.property(fc.nat(), fc.subarray([0, 1, 2, 3, 4, 5]), randomOptions, (seed, over, options) => {
      const problem = mixedProblem(seed, { maxConstraints: 4 });
      const project = (model) => String(over.map((variable) => model[variable]));
      const engine = new Engine(problem, options);
      engine.keep(over.map((variable) => problem.variables.equals(variable, 0)));
      const found = [];
      const budget = new Budget();
      for (const paths = [[]]; paths.length > 0;) {
        const path = paths.pop();
        const outcome = finish(engine.solve([], budget, path), budget);
        if (outcome.status === 'sat') {
          found.push(project(outcome.assignment));
          const literals = over.map((v) => problem.variables.equals(v, outcome.assignment[v]));
          const added = finish(engine.extendPath(literals), new Budget());
          added.forEach((last, at) => paths.push([...path, ...added.slice(0, at), negate(last)]));
        }
      }
      expect(found.sort()).toEqual([...new Set(bruteForceModels(problem).map(project))].sort());
    }),
    { seed: 3, numRuns: 300 },
  );
});
