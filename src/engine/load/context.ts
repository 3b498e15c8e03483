import type { Lit } from '../../base/literal.js';
import type { Var, Variables } from '../../problem/variables.js';
import type { MachineStates } from '../constraints/machine-states.js';
import type { State } from '../state/state.js';
import type { ClauseInput } from './clause-input.js';
import type { Matrices } from './matrices.js';

/** What the functions that bring one constraint into the engine work with. */
export interface LoadContext {
  readonly state: State;
  readonly variables: Variables;
  readonly clauses: ClauseInput;
  readonly machineStates: MachineStates;
  readonly matrices: Matrices;
}

/** The literals `v=x`, by value. */
export function valueLiterals(variables: Variables, variable: Var): Lit[] {
  const length = variables.size(variable);
  return Array.from({ length }, (_, value) => variables.equals(variable, value));
}
