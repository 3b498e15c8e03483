import { Problem } from '../problem/problem.js';

/** A problem with the same variables, atoms and names, and nothing else. */
export function copyVariables({ variables, names }: Problem): Problem {
  const copy = new Problem();
  copy.names.numericBooleans = names.numericBooleans;
  for (let variable = 0; variable < variables.count; variable++) {
    if (variables.isHelper(variable)) {
      copy.variables.addHelper();
    } else if (names.isNamed(variable)) {
      copy.names.declare(names.nameOf(variable), names.valuesOf(variable));
    } else {
      copy.variables.add(variables.size(variable));
    }
  }
  return copy;
}
