import { expect, test } from 'vitest';
import { Budget } from '../../src/base/budget.js';
import { finish } from '../../src/base/work.js';
import { Problem } from '../../src/problem/problem.js';
import { ClauseView } from '../../src/structure/clause-view.js';
import { OPEN, TRUE } from '../../src/structure/root-values.js';
import { bruteForceModels } from '../support/brute-force.js';
import { mixedProblem } from '../support/mixed-problems.js';
import { forSeeds } from '../support/seeds.js';

test('the view has the models of the clauses, and its clauses are tidy', () => {
  forSeeds((seed) => {
    const problem = mixedProblem(seed, { maxSize: 2, maxConstraints: 20, kinds: ['clause'] });
    const view = finish(ClauseView.of(problem), new Budget());
    if (view.isRefuted) {
      expect(bruteForceModels(problem)).toEqual([]);
      return;
    }
    const literals = [...view.values.keys()];
    const binaries = literals.flatMap((first) =>
      [...view.binaries.view(first)]
        .filter((second) => first < second)
        .map((second) => [first, second]),
    );
    const clauses = [...binaries, ...Array.from(view.long, (clause) => [...clause])];
    expect(new Set(clauses.map(String)).size).toBe(clauses.length);
    const same = new Problem(problem.variables);
    for (const clause of clauses) {
      expect(clause.length).toBeGreaterThan(1);
      expect(clause.every((literal) => view.values[literal] === OPEN)).toBe(true);
      expect(clause.slice(1).every((literal, at) => literal >> 1 > clause[at] >> 1)).toBe(true);
      same.clauses.add(clause);
    }
    const facts = literals.filter((literal) => view.values[literal] === TRUE);
    expect(bruteForceModels(same, facts)).toEqual(bruteForceModels(problem));
  });
});
