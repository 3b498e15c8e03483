import { negate, type Lit } from '../../base/literal.js';
import { appendTo } from '../../base/maps.js';
import type { Table } from '../../problem/constraints.js';
import { TableRows } from '../constraints/table.js';
import { FALSE } from '../state/trail.js';
import type { ClauseInput } from './clause-input.js';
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
  if (columns.length === 2) {
    addSupportClauses(clauses, cells);
  } else if (columns.length > 2) {
    new TableRows(state.constraints, Int32Array.from(cells), columns.length);
  }
}

/** For two columns, clauses propagate as much as the rows: each value needs a partner (Gent 2002). */
function addSupportClauses(clauses: ClauseInput, cells: readonly Lit[]): void {
  const partners = new Map<Lit, Lit[]>();
  for (let row = 0; row < cells.length; row += 2) {
    appendTo(partners, cells[row], cells[row + 1]);
    appendTo(partners, cells[row + 1], cells[row]);
  }
  partners.forEach((others, literal) => clauses.add([negate(literal), ...others]));
}
