import type { Var } from '../../problem/variables.js';
import type { LoadContext } from './context.js';

/** The clause that the variable has some value is what entails the last one left. */
export function loadVariable({ state, variables, clauses }: LoadContext, variable: Var): void {
  if (!variables.isBoolean(variable)) {
    const literals = variables.literalsOf(variable);
    clauses.freeze(literals);
    state.domains.add(literals);
    clauses.add(literals);
  }
}
