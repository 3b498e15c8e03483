import { copyVariables } from '../../encode/copy.js';
import { copyConstraints } from '../../problem/copy.js';
import type { Problem } from '../../problem/problem.js';

/** The same variables, constraints and objective, in a problem that can grow by itself. */
export function copyProblem(source: Problem): Problem {
  const copy = copyVariables(source);
  copyConstraints(source, copy);
  copy.objective = source.objective;
  return copy;
}
