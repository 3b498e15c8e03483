import type { Variables } from '../../problem/variables.js';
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
