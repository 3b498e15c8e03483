// Copies for a question to work on. Nobody sees them, so they go without names.
import { copyConstraints } from '../problem/copy.js';
import { Problem } from '../problem/problem.js';
import type { Var } from '../problem/variables.js';

/** The same variables, and no constraints. */
export function blankCopy({ variables }: Problem): Problem {
  const copy = new Problem();
  const isPlain = (variable: Var): boolean =>
    variables.isBoolean(variable) && !variables.isHelper(variable);
  while (copy.variables.count < variables.count) {
    const first = copy.variables.count;
    let end = first;
    while (end < variables.count && isPlain(end)) {
      end++;
    }
    if (end > first) {
      copy.variables.addBooleans(end - first);
    } else if (variables.isHelper(first)) {
      copy.variables.addHelper();
    } else {
      copy.variables.add(variables.size(first));
    }
  }
  return copy;
}

/** The same variables, constraints and objective, in a problem that can grow by itself. */
export function copyProblem(source: Problem): Problem {
  const copy = blankCopy(source);
  copyConstraints(source, copy);
  copy.objective = source.objective;
  return copy;
}
