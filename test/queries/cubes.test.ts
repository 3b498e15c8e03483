import { expect, test } from 'vitest';
import { Budget } from '../../src/base/budget.js';
import { atomOf } from '../../src/base/literal.js';
import { Random } from '../../src/base/random.js';
import { finish, type Work } from '../../src/base/work.js';
import { Engine } from '../../src/engine/engine.js';
import { resolveOptions } from '../../src/engine/options.js';
import type { Problem } from '../../src/problem/problem.js';
import { conquer } from '../../src/queries/cubes/conquer.js';
import { Splitter, type Cube } from '../../src/queries/cubes/splitter.js';
import { allAssignments, bruteForceModels } from '../support/brute-force.js';
import { tightProblem } from '../support/engine.js';
import { mixedProblem, randomLiteral } from '../support/mixed-problems.js';
import { buildProblem } from '../support/problems.js';
import { forSeeds } from '../support/seeds.js';

const options = resolveOptions();

function run<Result>(start: (budget: Budget) => Work<Result>, budget = new Budget()) {
  return finish(start(budget), budget);
}

function smallProblem(seed: number) {
  const makers = [
    () => mixedProblem(seed),
    () => buildProblem(tightProblem(seed, 6, 4)),
    () => buildProblem(tightProblem(seed, 10, 2)),
  ];
  return makers[seed % makers.length]();
}

function holding({ variables }: Problem, cubes: Cube[], assignment: Int32Array) {
  return cubes.filter((cube) => cube.every((literal) => variables.holds(literal, assignment)));
}

test('the cubes cover the whole space, each assignment once, and refuted ones hold no model', () => {
  let [divided, pruned] = [0, 0];
  forSeeds((seed) => {
    const random = new Random(seed);
    const problem = smallProblem(seed);
    const { variables } = problem;
    const sizes = Array.from({ length: variables.count }, (_, index) => variables.size(index));
    const models = bruteForceModels(problem);
    const splitter = new Splitter(problem, options);
    for (const length of [2, 0, 1]) {
      const cube = Array.from({ length }, () => randomLiteral(problem, random));
      const count = 2 + random.below(12);
      const { open, refuted } = run((budget) => splitter.split(cube, count, budget));
      let miscovered = 0;
      for (const assignment of allAssignments(sizes)) {
        const covers = holding(problem, [...open, ...refuted], assignment).length;
        miscovered += Number(covers !== holding(problem, [cube], assignment).length);
      }
      expect(miscovered).toBe(0);
      expect(models.flatMap((model) => holding(problem, refuted, model))).toEqual([]);
      divided += Number(open.length > 1);
      pruned += Number(open.length > 0 && refuted.length > 0);
    }
  }, 150);
  expect(Math.min(divided, pruned)).toBeGreaterThan(20);
});

test('a finite-domain variable is split on all its values, before any Boolean', () => {
  const problem = buildProblem({ sizes: [2, 2, 5, 2], clauses: [] });
  const { variables } = problem;
  problem.clauses.add([0, 1, 3].map((variable) => variables.equals(variable, 1)));
  const { open } = run((budget) => new Splitter(problem, options).split([], 2, budget));
  expect(open.flat().sort()).toEqual(variables.literalsOf(2).sort());
  const again = run((budget) => new Splitter(problem, options).split(open[0], 2, budget));
  expect(again.open.map((cube) => cube.length)).toEqual([2, 2]);
  expect(variables.isBoolean(variables.variableOf(atomOf(again.open[0][1])))).toBe(true);
});

test('conquering every cube on one engine finds the models that brute force does', () => {
  const seen = { sat: 0, unsat: 0, split: 0, unknown: 0 };
  forSeeds((seed) => {
    const problem = smallProblem(seed);
    const models = bruteForceModels(problem);
    const engine = new Engine(problem, options);
    const splitter = new Splitter(problem, options);
    const cubes: Cube[] = [[]];
    const satisfiable: Cube[] = [];
    const allowance = { conflicts: 0, parts: 3 };
    for (const cube of cubes) {
      const conquest = run((budget) => conquer(engine, splitter, cube, allowance, budget));
      seen[conquest.status]++;
      if (conquest.status === 'split') {
        cubes.push(...conquest.cubes);
      } else if (conquest.status === 'sat') {
        expect(models.map(String)).toContain(String(conquest.assignment));
        expect(holding(problem, [cube], conquest.assignment)).toHaveLength(1);
        satisfiable.push(cube);
      }
    }
    expect(models.every((model) => holding(problem, satisfiable, model).length === 1)).toBe(true);
  });
  expect(Math.min(seen.sat, seen.unsat, seen.split)).toBeGreaterThan(20);
  expect(seen.unknown).toBe(0);
});

test("a cube's conflicts count against the budget, whose end is no reason to split", () => {
  const problem = buildProblem(tightProblem(1, 200, 2));
  const engine = new Engine(problem, options);
  const splitter = new Splitter(problem, options);
  const budget = new Budget({ conflictLimit: 8 });
  const attempt = () =>
    finish(conquer(engine, splitter, [], { conflicts: 5, parts: 2 }, budget), budget);
  expect(attempt().status).toBe('split');
  expect(attempt()).toEqual({ status: 'unknown', reason: 'conflict-limit' });
  expect(engine.statistics.conflicts).toBe(8);
});
