import type { Random } from '../base/random.js';
import { Problem } from '../problem/problem.js';
import type { Assignment, Variables } from '../problem/variables.js';

/** The source of a family's random choices, and whether they must leave a solution. */
export interface Chance {
  readonly random: Random;
  readonly planted?: boolean;
}

/** A problem with `count` variables of one size, and no constraints yet. */
export function withVariables(count: number, size: number): Problem {
  const problem = new Problem();
  while (problem.variables.count < count) {
    problem.variables.add(size);
  }
  return problem;
}

export function randomAssignment(variables: Variables, random: Random): Assignment {
  return new Int32Array(variables.count).map((_, variable) =>
    random.below(variables.size(variable)),
  );
}
