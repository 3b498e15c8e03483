import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Budget } from '../../src/base/budget.js';
import { Effort } from '../../src/base/effort.js';
import { Random } from '../../src/base/random.js';
import { finish } from '../../src/base/work.js';
import { OPTION_TABLE, resolveOptions } from '../../src/engine/options.js';
import { Problem } from '../../src/problem/problem.js';
import { Specification } from '../../src/problem/specification.js';
import { HittingSetSolver } from '../../src/queries/optimize/hitting-set-solver.js';
import { Optimization } from '../../src/queries/optimize/optimization.js';
import { Reasoner } from '../../src/queries/solve/reasoner.js';
import { allAssignments, bruteForceModels } from '../support/brute-force.js';
import { randomOptions } from '../support/engine.js';
import { mixedProblem, randomLiteral } from '../support/mixed-problems.js';
import { forSeeds } from '../support/seeds.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** Clauses of positive literals against a price on each variable, which makes for many cores. */
function coveringProblem(random) {
  const problem = new Problem();
  problem.variables.addBooleans(11);
  for (let count = 10 + random.below(25); count > 0; count--) {
    const literal = () => problem.variables.equals(random.below(11), +(random.below(10) > 0));
    problem.clauses.add(times(2 + random.below(3), literal));
  }
  return problem;
}

/** Weights of both signs and all sizes, on literals that repeat and oppose each other. */
function randomCase(seed) {
  const random = new Random(seed);
  const isCovering = random.coin();
  const problem = isCovering ? coveringProblem(random) : mixedProblem(seed, { maxConstraints: 4 });
  const scale = [1, 3, 40, 2 ** 46][random.below(4)];
  const weight = () => 1 + Math.floor(random.fraction() * scale);
  const terms = [
    ...times(isCovering ? 11 : 0, (variable) => [problem.variables.equals(variable, 1), weight()]),
    ...times(random.below(isCovering ? 3 : 16), () => [
      randomLiteral(problem, random),
      random.coin() ? weight() : 1 - weight(),
    ]),
  ];
  const sense = isCovering || random.coin() ? 'minimize' : 'maximize';
  const constant = random.below(9) - 4;
  const assumed = times(random.below(2) * 2, () => randomLiteral(problem, random));
  const models = bruteForceModels(problem, assumed);
  const costOf = (model) =>
    terms.reduce((sum, [lit, by]) => sum + by * +problem.variables.holds(lit, model), constant);
  const optimum = (sense === 'minimize' ? Math.min : Math.max)(...models.map(costOf));
  return { problem, terms, sense, constant, assumed, models, costOf, optimum };
}

function start({ problem, terms, sense, constant, assumed }, options, onBetter) {
  const specification = new Specification(problem);
  const formula = (literal) => specification.formulas.literal(literal);
  const formulas = terms.map(([literal]) => formula(literal));
  const sum = { formulas, weights: terms.map(([, weight]) => weight), constant };
  const request = { goal: { sense, sum }, assumed: assumed.map(formula), onBetter };
  return new Optimization(new Reasoner(specification, options), request);
}

function expectImproving(found, { models, costOf, sense }) {
  const known = new Set(models.map(String));
  found.forEach(({ assignment, cost }, index) => {
    expect(known.has(String(assignment)) && costOf(assignment)).toBe(cost);
    const before = found[index - 1]?.cost;
    expect(index === 0 || (sense === 'minimize' ? cost < before : cost > before)).toBe(true);
  });
}

describe.each(OPTION_TABLE.optimize.choices)('the method %s', (optimize) => {
  const seeds = fc.noBias(fc.noShrink(fc.nat()));

  test('finds the optimum of brute force, and leaves the problem as it was', () => {
    let improved = 0;
    const agrees = (seed, options) => {
      const given = randomCase(seed);
      const size = given.problem.size;
      const found = [];
      const budget = new Budget();
      const search = start(given, { ...options, optimize }, (better) => found.push(better));
      const outcome = finish(search.run(budget), budget);
      expectImproving(found, given);
      expect(outcome).toMatchObject(
        given.models.length === 0
          ? { status: 'unsat' }
          : { status: 'optimal', cost: given.optimum, assignment: found.at(-1).assignment },
      );
      expect(given.problem.size).toBe(size);
      improved += +(found.length > 1);
    };
    fc.assert(fc.property(seeds, randomOptions, agrees), { seed: 1, numRuns: 200 });
    expect(improved).toBeGreaterThan(50);
  });

  test('keeps the best model when it is stopped, and claims no more', () => {
    let survivors = 0;
    forSeeds((seed) => {
      const given = randomCase(seed);
      const random = new Random(seed + 1);
      const conflictLimit = random.coin() ? random.below(4) : Infinity;
      const budget = new Budget({ conflictLimit });
      const found = [];
      const search = start(given, resolveOptions({ optimize }), (better) => found.push(better));
      const work = search.run(budget);
      let step = work.next();
      for (let pauses = random.below(100); !step.done; step = work.next()) {
        if (pauses-- === 0) {
          budget.stop('interrupted');
        }
      }
      expectImproving(found, given);
      expect(search.statistics.conflicts).toBeLessThanOrEqual(conflictLimit);
      if (step.value.status === 'unknown') {
        expect([step.value.reason, step.value.best]).toEqual([budget.stopReason, found.at(-1)]);
        survivors += +(found.length > 0);
      } else {
        expect(step.value.cost).toBe(given.models.length > 0 ? given.optimum : undefined);
      }
    }, 100);
    expect(survivors).toBeGreaterThan(10);
  });
});

test('the methods agree on problems that are hard enough for the mix to take turns', () =>
  forSeeds((seed) => {
    const random = new Random(seed);
    const problem = new Problem();
    problem.variables.addBooleans(36);
    const literal = (variable) => problem.variables.equals(variable, 1);
    times(200, () => problem.clauses.add(times(3, () => literal(random.below(36)))));
    const terms = times(36, (variable) => [literal(variable), 1 + random.below(30)]);
    const given = { problem, terms, sense: 'minimize', constant: 0, assumed: [] };
    const costs = OPTION_TABLE.optimize.choices.map((optimize) => {
      const budget = new Budget();
      return finish(start(given, resolveOptions({ optimize })).run(budget), budget).cost;
    });
    expect(costs[0]).toBeGreaterThan(0);
    expect(new Set(costs).size).toBe(1);
  }, 3));

test('the hitting-set solver finds a lightest set below its limit', () =>
  forSeeds((seed) => {
    const random = new Random(seed);
    const weights = times(9, () => 1 + random.below(9));
    const set = () => [...new Set(times(2 + random.below(4), () => random.below(9)))];
    const sets = times(random.below(25), set);
    const weigh = (chosen) => chosen.reduce((sum, element) => sum + weights[element], 0);
    const hitsAll = (chosen) => sets.every((set) => set.some((one) => chosen.includes(one)));
    let least = Infinity;
    for (const bits of allAssignments(weights.map(() => 2))) {
      const chosen = [...weights.keys()].filter((element) => bits[element]);
      least = hitsAll(chosen) ? Math.min(least, weigh(chosen)) : least;
    }
    const solver = new HittingSetSolver(new Map(weights.entries()));
    sets.forEach((set) => solver.add(set));
    const budget = new Budget();
    const below = (upper) =>
      finish(solver.solve(0, upper, new Effort({ ticks: 0 }, budget, Infinity)), budget);
    const lightest = below(100);
    expect([hitsAll(lightest), weigh(lightest), below(least)]).toEqual([true, least, undefined]);
  }, 100));
