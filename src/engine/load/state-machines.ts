import { negative, positive } from '../../base/literal.js';
import { hasColumn, MAX_COLUMNS, TruthTable } from '../../base/truth-table.js';
import type { Table } from '../../problem/constraints.js';
import type { Variables } from '../../problem/variables.js';
import { StateMachine } from '../constraints/state-machine.js';
import { TRUE, UNASSIGNED } from '../state/trail.js';
import type { LoadContext } from './context.js';

/** Whether the table is over a few distinct Booleans. */
export function fitsStateMachine(variables: Variables, { variables: columns }: Table): boolean {
  return (
    columns.length <= MAX_COLUMNS &&
    columns.every(
      (variable, at) => variables.isBoolean(variable) && columns.indexOf(variable) === at,
    )
  );
}

export function loadStateMachine(context: LoadContext, table: Table): void {
  const { state, variables, clauses, machineStates } = context;
  const atoms = table.variables.map((variable) => variables.firstAtom(variable));
  clauses.freeze(atoms.map(positive));
  const models = new TruthTable(atoms.length);
  for (const values of table.rows) {
    models.add(values.reduce((row, value, column) => row | (value << column), 0));
  }
  let assigned = 0;
  let rootRow = 0;
  atoms.forEach((atom, column) => {
    const value = state.trail.values[positive(atom)];
    assigned |= Number(value !== UNASSIGNED) << column;
    rootRow |= Number(value === TRUE) << column;
  });
  if (!models.allows(assigned, rootRow)) {
    state.refute();
    return;
  }
  const { implied, impliedTrue, kept, target } = machineStates.restrict(models, assigned, rootRow);
  atoms.forEach((atom, column) => {
    if (hasColumn(implied, column)) {
      state.addFact(hasColumn(impliedTrue, column) ? positive(atom) : negative(atom));
    }
  });
  if (kept !== 0) {
    const open = Int32Array.from(atoms.filter((_, column) => hasColumn(kept, column)));
    new StateMachine(state.constraints, machineStates, open, target);
  }
}
