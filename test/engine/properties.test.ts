import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget } from '../../src/base/budget.js';
import { Random } from '../../src/base/random.js';
import { abandon } from '../../src/base/work.js';
import { findViolation } from '../../src/check/model.js';
import { Engine } from '../../src/engine/engine.js';
import { resolveOptions } from '../../src/engine/options.js';
import { Statistics } from '../../src/engine/statistics.js';
import { Problem } from '../../src/problem/problem.js';
import { bruteForceModels } from '../support/brute-force.js';
import {
  circuitProblem,
  randomClause,
  randomOptions,
  solve,
  tightProblem,
} from '../support/engine.js';
import { addRandomConstraint, CONSTRAINT_KINDS, randomLiteral } from '../support/mixed-problems.js';
import { buildProblem, literalIn, smallProblems } from '../support/problems.js';
import { RupChecker } from '../support/rup-checker.js';

const enumerable = fc.oneof(
  smallProblems,
  fc.nat().map((seed) => tightProblem(seed, 6, 5)),
  fc.nat().map((seed) => tightProblem(seed, 11, 2)),
);

test('agrees with brute force, and learns only clauses that every model satisfies', () => {
  const answers = { sat: 0, unsat: 0, unknown: 0 };
  let learned = 0;
  fc.assert(
    fc.property(enumerable, randomOptions, (description, options) => {
      const problem = buildProblem(description);
      const models = bruteForceModels(problem);
      const add = (literals: Int32Array, start: number, end: number) => {
        const clause = literals.subarray(start, end);
        const satisfies = (model) => clause.some((lit) => problem.variables.holds(lit, model));
        expect(models.every(satisfies)).toBe(true);
        learned++;
      };
      const outcome = solve(new Engine(problem, options, { add, delete() {} }));
      answers[outcome.status]++;
      expect(outcome.status).toBe(models.length > 0 ? 'sat' : 'unsat');
      if (outcome.status === 'sat') {
        expect(models.map(String)).toContain(String(outcome.assignment));
      }
    }),
    { seed: 1, numRuns: 1000 },
  );
  expect(Math.min(answers.sat, answers.unsat)).toBeGreaterThan(100);
  expect(learned).toBeGreaterThan(1000);
});

test('backs each answer on larger problems with a model or a proof', () => {
  const larger = fc.oneof(
    fc.nat().map((seed) => tightProblem(seed, 18, 5)),
    fc.nat().map((seed) => tightProblem(seed, 30, 3)),
    fc.nat().map((seed) => tightProblem(seed, 70, 2)),
    fc.nat().map((seed) => circuitProblem(seed, 40)),
  );
  const totals = new Statistics();
  let refutations = 0;
  fc.assert(
    fc.property(larger, randomOptions, (description, options) => {
      const problem = buildProblem(description);
      const checker = new RupChecker(problem);
      const engine = new Engine(problem, options, checker);
      const outcome = solve(engine);
      for (const [name, count] of Object.entries(engine.statistics)) {
        totals[name] += count;
      }
      refutations += Number(checker.refuted);
      expect(outcome.status).toBe(checker.refuted ? 'unsat' : 'sat');
      if (outcome.status === 'sat') {
        expect(findViolation(problem, outcome.assignment)).toBeUndefined();
      }
    }),
    { seed: 2, numRuns: 300 },
  );
  // Every technique for clauses has had work to do.
  const idle = Object.keys(totals).filter((name) => totals[name] < 10);
  expect(idle).toEqual(['gaussReasons']);
  expect(refutations).toBeGreaterThan(50);
});

test('stays right through additions, assumptions and stopped solves', () => {
  let cores = 0;
  fc.assert(
    fc.property(fc.nat(), randomOptions, (seed, options) => {
      const random = new Random(seed);
      const problem = new Problem();
      const engine = new Engine(problem, options);
      const sizes: number[] = [];
      const literals = () => randomClause(random, sizes).map((plain) => literalIn(problem, plain));
      for (let round = 0; round < 10; round++) {
        while (sizes.length < Math.min(4 + round, 7)) {
          sizes.push(2 + random.below(3));
          problem.variables.add(sizes.at(-1));
        }
        for (let count = random.below(12); count > 0; count--) {
          problem.clauses.add(literals());
        }
        const assumptions = random.coin() ? literals() : [];
        const conflictLimit = random.below(4) === 0 ? random.below(2) : undefined;
        const outcome = solve(engine, assumptions, new Budget({ conflictLimit }));
        if (outcome.status === 'sat') {
          expect(findViolation(problem, outcome.assignment, assumptions)).toBeUndefined();
        } else if (outcome.status === 'unsat') {
          cores += Number(outcome.core.length > 1);
          expect(assumptions).toEqual(expect.arrayContaining(outcome.core));
          expect(bruteForceModels(problem, outcome.core)).toEqual([]);
        } else {
          expect(conflictLimit).toBeDefined();
        }
      }
    }),
    { seed: 3, numRuns: 500 },
  );
  expect(cores).toBeGreaterThan(100);
});

test('answers a stop at the next pause, and stays right whatever it was doing', () => {
  let stops = 0;
  const eager = randomOptions.map((options) => ({ ...options, simplifyInterval: 1, slice: 200 }));
  fc.assert(
    fc.property(fc.nat(), eager, (seed, options) => {
      const random = new Random(seed);
      const problem = buildProblem(circuitProblem(seed, 40));
      const checker = new RupChecker(problem);
      const engine = new Engine(problem, options, checker);
      let step;
      do {
        const budget = new Budget();
        const work = engine.solve([], budget);
        step = work.next();
        for (let pauses = random.below(150); pauses > 0 && !step.done; pauses--) {
          step = work.next();
        }
        if (!step.done) {
          budget.stop('interrupted');
          step = work.next();
          expect(step).toEqual({ done: true, value: { status: 'unknown', reason: 'interrupted' } });
          // Threads must not take the clauses over halfway through a pass.
          expect(engine.isLoaded).toBe(false);
          stops++;
        }
        if (random.below(4) === 0) {
          engine.prefer([0]);
        }
      } while (step.value.status === 'unknown');
      expect(step.value.status).toBe(checker.refuted ? 'unsat' : 'sat');
      if (step.value.status === 'sat') {
        expect(findViolation(problem, step.value.assignment)).toBeUndefined();
      }
    }),
    { seed: 5, numRuns: 40 },
  );
  expect(stops).toBeGreaterThan(200);
});

test('gets on with loading, however soon each solve is stopped', () => {
  const problem = buildProblem(tightProblem(1, 70, 2));
  const engine = new Engine(problem, resolveOptions({ slice: 50 }));
  for (let calls = 0; calls < 200 && engine.statistics.decisions === 0; calls++) {
    const budget = new Budget();
    const work = engine.solve([], budget);
    [1, 2, 3].forEach(() => work.next());
    abandon(work, budget);
  }
  expect(engine.statistics.decisions).toBeGreaterThan(0);
});

test('brings back simplified variables that later clauses and assumptions use', () => {
  let removed = 0;
  const eager = randomOptions.map((options) => ({ ...options, simplifyInterval: 1 }));
  fc.assert(
    fc.property(fc.nat(), eager, (seed, options) => {
      const random = new Random(seed);
      const { sizes, clauses } = circuitProblem(seed, 40);
      const problem = buildProblem({ sizes, clauses: clauses.filter(() => random.below(30) > 0) });
      const engine = new Engine(problem, options);
      for (let round = 0; round < 8; round++) {
        const assumptions = Array.from({ length: random.below(5) }, () =>
          randomLiteral(problem, random),
        );
        const outcome = solve(engine, assumptions);
        if (outcome.status === 'sat') {
          expect(findViolation(problem, outcome.assignment, assumptions)).toBeUndefined();
        } else {
          const plain = new Engine(problem, resolveOptions({ simplifyInterval: 0 }));
          expect(solve(plain, outcome.core).status).toBe('unsat');
        }
        // The next constraint meets a solve that was dropped halfway.
        const budget = new Budget();
        const dropped = engine.solve([randomLiteral(problem, random)], budget);
        for (let pauses = random.below(100); pauses > 0; pauses--) {
          dropped.next();
        }
        abandon(dropped, budget);
        addRandomConstraint(
          problem,
          random,
          CONSTRAINT_KINDS[random.below(CONSTRAINT_KINDS.length)],
        );
      }
      removed += engine.statistics.eliminated + engine.statistics.substituted;
    }),
    { seed: 4, numRuns: 200 },
  );
  expect(removed).toBeGreaterThan(2000);
});
