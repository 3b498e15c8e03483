import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findViolation } from '../../src/check/model.js';
import { allAssignments, bruteForceModels } from '../support/brute-force.js';
import { mixedProblem } from '../support/mixed-problems.js';
import { buildProblem } from '../support/problems.js';

test('accepts exactly the models that enumeration finds', () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const problem = mixedProblem(seed);
      const { variables } = problem;
      const sizes = Array.from({ length: variables.count }, (_, index) => variables.size(index));
      const accepted: Int32Array[] = [];
      for (const assignment of allAssignments(sizes)) {
        if (findViolation(problem, assignment) === undefined) {
          accepted.push(assignment.slice());
        }
      }
      expect(accepted.join(';')).toBe(bruteForceModels(problem).join(';'));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('names what is violated', () => {
  const problem = buildProblem({ sizes: [3, 2], clauses: [[[0, true, 2]]] });
  const secondIsTrue = problem.variables.equals(1, 1);
  expect(findViolation(problem, Int32Array.of(1, 0))).toBe('clause 1');
  expect(findViolation(problem, Int32Array.of(3, 0))).toBe('the domain of variable 1');
  expect(findViolation(problem, Int32Array.of(2))).toBe('the domain of variable 2');
  expect(findViolation(problem, Int32Array.of(2, 0), [secondIsTrue])).toBe('assumption 1');
});
