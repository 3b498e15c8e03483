import { negate, type Lit } from '../../base/literal.js';
import type { Table } from '../../problem/constraints.js';
import { TableRows } from '../constraints/table.js';
import { FALSE } from '../state/trail.js';
import type { LoadContext } from './context.js';
import { fitsStateMachine, loadStateMachine } from './state-machines.js';

export function loadTable(context: LoadContext, table: Table): void {
  if (fitsStateMachine(context.variables, table)) {
    loadStateMachine(context, table);
  } else {
    loadRows(context, table);
  }
}

function loadRows({ state, variables, clauses }: LoadContext, table: Table): void {
  const columns = [...new Set(table.variables)];
  columns.forEach((variable) => clauses.freeze(variables.literalsOf(variable)));
  const firstColumns = table.variables.map((variable) => table.variables.indexOf(variable));
  const cells: Lit[] = [];
  let hasRow = false;
  for (const row of table.rows) {
    const literals = table.variables.map((variable, column) =>
      variables.equals(variable, row[column]),
    );
    const isPossible = literals.every(
      (literal, column) =>
        literal === literals[firstColumns[column]] && state.trail.values[literal] !== FALSE,
    );
    if (isPossible) {
      hasRow = true;
      new Set(literals).forEach((literal) => cells.push(literal));
    }
  }
  if (!hasRow) {
    state.refute();
    return;
  }
  const supported = new Set(cells);
  for (const variable of columns) {
    for (const literal of variables.literalsOf(variable)) {
      if (!supported.has(literal)) {
        state.addFact(negate(literal));
      }
    }
  }
  if (columns.length > 1) {
    new TableRows(state.constraints, Int32Array.from(cells), columns.length);
  }
}
