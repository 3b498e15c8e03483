import type { Lit } from '../../src/base/literal.js';
import type { Problem } from '../../src/problem/problem.js';

/** Every assignment of variables with these sizes. The same array is yielded each time. */
export function* allAssignments(sizes: readonly number[]) {
  const assignment = new Int32Array(sizes.length);
  for (;;) {
    yield assignment;
    let variable = 0;
    while (variable < sizes.length && ++assignment[variable] === sizes[variable]) {
      assignment[variable++] = 0;
    }
    if (variable === sizes.length) {
      return;
    }
  }
}

/** The problem's models by enumeration, sharing no code with the engine or the model checker. */
export function bruteForceModels(problem: Problem, assumptions: readonly Lit[] = []) {
  const { variables } = problem;
  const sizes = Array.from({ length: variables.count }, (_, variable) => variables.size(variable));
  const clauses = [...problem.clauses];
  const models: Int32Array[] = [];
  for (const assignment of allAssignments(sizes)) {
    const holds = (literal: Lit) => variables.holds(literal, assignment);
    if (assumptions.every(holds) && clauses.every((clause) => clause.some(holds))) {
      models.push(assignment.slice());
    }
  }
  return models;
}
