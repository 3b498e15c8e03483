import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Budget } from '../../src/base/budget.js';
import { Random } from '../../src/base/random.js';
import { finish } from '../../src/base/work.js';
import { FormulaTruth } from '../../src/check/formulas.js';
import { resolveOptions } from '../../src/engine/options.js';
import { not } from '../../src/problem/formulas.js';
import { Problem } from '../../src/problem/problem.js';
import { Specification } from '../../src/problem/specification.js';
import { Trials } from '../../src/queries/conflict/trials.js';
import { findConflict } from '../../src/queries/conflict/why.js';
import { findBackbone } from '../../src/queries/explore/backbone.js';
import { Counter } from '../../src/queries/explore/count.js';
import { Enumeration } from '../../src/queries/explore/enumeration.js';
import { Reasoner } from '../../src/queries/solve/reasoner.js';
import { allAssignments, bruteForceModels, testsOf } from '../support/brute-force.js';
import { randomOptions } from '../support/engine.js';
import { mixedProblem } from '../support/mixed-problems.js';
import { randomFormulas } from '../support/specifications.js';

const EAGER = { reduceInterval: 1, modeInterval: 1, rephaseInterval: 1, simplifyInterval: 1 };
const anyOptions = fc.oneof(fc.constant(resolveOptions({ ...EAGER, warmUp: 0 })), randomOptions);

function ask(start, budget = new Budget()) {
  return finish(start(budget), budget);
}

/** Stops the work at one of its pauses. */
function interrupt(start, pauses) {
  const budget = new Budget();
  const work = start(budget);
  for (let pause = 0; ; pause++) {
    if (pause === pauses) {
      budget.stop('interrupted');
    }
    const step = work.next();
    if (step.done) {
      return step.value;
    }
  }
}

const project = (over) => (model) => String(over.map((variable) => model[variable]));
const projections = (models, over) => [...new Set(models.map(project(over)))].sort();

/** Each check takes the models that brute force finds under the scope's assumptions. */
const CHECKS = {
  count(reasoner, scope, models) {
    const count = BigInt(projections(models, scope.over).length);
    const tally = ask((budget) => new Counter(reasoner, scope, budget).run());
    expect(tally).toEqual({ count, isExact: true });
  },
  stoppedCount(reasoner, scope, models, random) {
    const count = projections(models, scope.over).length;
    const limit = random.below(2 * count + 1);
    const start = (budget) => new Counter(reasoner, scope, budget, limit).run();
    const tally = interrupt(start, random.below(12));
    expect(tally.isExact ? tally.count === BigInt(count) : tally.count <= count).toBe(true);
  },
  enumerate(reasoner, scope, models, random) {
    const enumeration = new Enumeration(reasoner, scope);
    const found = [];
    for (let next; (next = ask((budget) => enumeration.next(budget))).status === 'sat';) {
      found.push(project(scope.over)(next.assignment));
      if (random.below(8) === 0) {
        ask((budget) => reasoner.solve(scope.assumed.map(not), budget));
      }
    }
    expect(found.sort()).toEqual(projections(models, scope.over));
  },
  backbone(reasoner, scope, models) {
    const outcome = ask((budget) => findBackbone(reasoner, scope, budget));
    expect(outcome.status).toBe(models.length > 0 ? 'sat' : 'unsat');
    for (const variable of models.length > 0 ? scope.over : []) {
      expect(outcome.values.get(variable).map(String)).toEqual(projections(models, [variable]));
    }
  },
};

function expectMinimal(conflict, hasModel) {
  expect(hasModel(conflict)).toBe(false);
  conflict.forEach((_, index) => expect(hasModel(conflict.toSpliced(index, 1))).toBe(true));
}

test('any sequence of questions agrees with brute force', () => {
  let longConflicts = 0;
  fc.assert(
    fc.property(fc.nat(), anyOptions, (seed, options) => {
      const { specification, formula, modelsOf, declared } = randomFormulas(seed);
      const random = new Random(seed + 1);
      const reasoner = new Reasoner(specification, options);
      const stated = () => specification.statements.map(({ formula }) => formula);
      const hasModel = (suspects) => modelsOf(suspects.map(({ formula }) => formula)).length > 0;
      const checks = {
        ...CHECKS,
        solve(_, { assumed }, models) {
          const outcome = ask((budget) => reasoner.solve(assumed, budget));
          expect(outcome.status).toBe(models.length > 0 ? 'sat' : 'unsat');
          if (outcome.status === 'unsat') {
            expect(assumed).toEqual(expect.arrayContaining(outcome.core));
            expect(modelsOf([...stated(), ...outcome.core])).toEqual([]);
          }
        },
        entails(_, { assumed }, models) {
          const claim = formula();
          const { status } = ask((budget) => reasoner.solve([...assumed, not(claim)], budget));
          const holds = (model) => new FormulaTruth(specification, model).holds(claim);
          expect(status).toBe(models.every(holds) ? 'unsat' : 'sat');
        },
        why(_, { assumed }, models) {
          const outcome = ask((budget) => findConflict(reasoner, assumed, undefined, budget));
          expect(outcome.status).toBe(models.length > 0 ? 'sat' : 'unsat');
          if (outcome.status === 'unsat') {
            expect(outcome.minimal).toBe(true);
            expectMinimal(outcome.conflict, hasModel);
            longConflicts += +(outcome.conflict.length > 2);
          }
        },
        stoppedWhy(_, { assumed }) {
          const start = (budget) => findConflict(reasoner, assumed, undefined, budget);
          const outcome = interrupt(start, random.below(30));
          expect(outcome.status === 'unsat' && hasModel(outcome.conflict)).toBe(false);
        },
      };
      for (let step = 0; step < 12; step++) {
        if (random.below(3) === 0) {
          specification.statements.push({ formula: formula(2) });
        }
        const assumed = Array.from({ length: random.below(4) }, () => formula(2));
        const over = [...Array(declared).keys()].filter(() => random.below(4) > 0);
        const models = modelsOf([...stated(), ...assumed]).map((text) =>
          text.split(',').map(Number),
        );
        const all = Object.values(checks);
        all[random.below(all.length)](reasoner, { assumed, over }, models, random);
      }
    }),
    { seed: 5, numRuns: 120 },
  );
  expect(longConflicts).toBeGreaterThan(5);
});

test('counts, solutions and backbones of constraints as read agree with brute force', () => {
  fc.assert(
    fc.property(fc.nat(), anyOptions, (seed, options) => {
      const random = new Random(seed);
      const kinds = ['clause', 'clause', 'clause', 'clause', 'xor', 'weighted', 'gate'];
      const problem = mixedProblem(seed, {
        variableCount: 10,
        maxSize: 3,
        maxConstraints: 6,
        kinds,
      });
      const models = bruteForceModels(problem);
      const reasoner = new Reasoner(new Specification(problem), options);
      const over = [...Array(10).keys()].filter(() => random.below(6) > 0);
      CHECKS.count(reasoner, { assumed: [], over }, models);
      CHECKS.stoppedCount(reasoner, { assumed: [], over }, models, random);
      CHECKS.backbone(reasoner, { assumed: [], over }, models);
      CHECKS.enumerate(reasoner, { assumed: [], over: over.slice(0, 4) }, models, random);
    }),
    { seed: 6, numRuns: 80 },
  );
});

test('conflicts among constraints as read are minimal', () => {
  let conflicts = 0;
  fc.assert(
    fc.property(fc.nat(), anyOptions, (seed, options) => {
      const kinds = ['clause', 'clause', 'xor', 'cardinality', 'weighted'];
      const problem = mixedProblem(seed, { maxSize: 2, maxConstraints: 25, kinds });
      const { clauses, xors, variables } = problem;
      const values = new Int32Array(variables.count);
      const tests = testsOf(problem, values);
      const firsts = { clauses: 0, xors: clauses.count, atLeasts: clauses.count + xors.count };
      const holds = ({ parts: [{ list, index }] }) => tests[firsts[list] + index]();
      const sizes = Array.from(values, (_, variable) => variables.size(variable));
      const all = Array.from(allAssignments(sizes), (assignment) => assignment.slice());
      const hasModel = (suspects) => all.some((each) => (values.set(each), suspects.every(holds)));
      const reasoner = new Reasoner(new Specification(problem), options);
      const outcome = ask((budget) => findConflict(reasoner, [], undefined, budget));
      if (outcome.status === 'unsat') {
        expectMinimal(outcome.conflict, hasModel);
        conflicts++;
      }
    }),
    { seed: 7, numRuns: 200 },
  );
  expect(conflicts).toBeGreaterThan(50);
});

test('a conflict that only structure can refute is minimal among needless clauses', () => {
  const blame = vi.spyOn(Trials.prototype, 'blamedBy');
  const holes = 8;
  for (let seed = 0; seed < 3; seed++) {
    const random = new Random(seed);
    const nest = (pigeon, hole) => 2 * (pigeon * holes + hole);
    const needed = [];
    for (let pigeon = 0; pigeon <= holes; pigeon++) {
      needed.push(Array.from({ length: holes }, (_, hole) => nest(pigeon, hole)));
      for (let pair = 0; pair < pigeon * holes; pair++) {
        const [other, hole] = [Math.floor(pair / holes), pair % holes];
        needed.push([nest(pigeon, hole) ^ 1, nest(other, hole) ^ 1]);
      }
    }
    // Each of these clauses is needed, so every minimal conflict has one copy of each.
    const clauses = [...needed, ...needed.filter(() => random.below(20) === 0)];
    random.shuffle(clauses);
    const problem = new Problem();
    problem.variables.addBooleans((holes + 1) * holes);
    clauses.forEach((clause) => problem.clauses.add(clause));
    const reasoner = new Reasoner(new Specification(problem), resolveOptions({ warmUp: 0 }));
    const { conflict } = ask((budget) => findConflict(reasoner, [], undefined, budget));
    const found = conflict.map(({ parts }) => String(clauses[parts[0].index]));
    expect(found.sort()).toEqual(needed.map(String).sort());
  }
  // Some core held a denial, and so blamed nobody in particular.
  expect(blame).toHaveReturnedWith(undefined);
  blame.mockRestore();
});
