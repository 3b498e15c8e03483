import { hasColumn, type TruthTable } from '../../base/truth-table.js';
import type { Work } from '../../base/work.js';
import type { Table } from '../../problem/constraints.js';
import { copyConstraints } from '../../problem/copy.js';
import { Problem } from '../../problem/problem.js';
import type { Analysis } from '../findings.js';
import { simplifiedClauses, startingPoint } from '../starting-point.js';
import { findSmallConstraints } from './small-constraints.js';

/** Replaces groups of clauses by tables, which the engine runs as state machines. */
export function* groupIntoTables(analysis: Analysis): Work<void> {
  if (!analysis.options.stateMachines) {
    return;
  }
  const start = startingPoint(analysis);
  const variables = start.problem.variables;
  const clauses = yield* simplifiedClauses(start.problem);
  if (clauses === undefined) {
    return;
  }
  const constraints = yield* findSmallConstraints(clauses, variables, analysis.effort);
  if (constraints.length === 0) {
    return;
  }
  const problem = new Problem(variables);
  const isReplaced = new Uint8Array(clauses.count);
  const sharedRows = new Map<string, Table['rows']>();
  for (const { members, atoms, table } of constraints) {
    const rows = sharedRows.get(table.key) ?? spellRows(table);
    sharedRows.set(table.key, rows);
    problem.tables.push({ variables: atoms.map((atom) => variables.variableOf(atom)), rows });
    members.forEach((clause) => (isReplaced[clause] = 1));
  }
  for (let clause = 0; clause < clauses.count; clause++) {
    if (!isReplaced[clause]) {
      problem.clauses.add(clauses.view(clause));
    }
  }
  copyConstraints(start.problem, problem, ['clauses']);
  analysis.findings.reduction = { problem, lift: (assignment) => start.lift(assignment) };
}

function spellRows(table: TruthTable): Table['rows'] {
  const length = table.width;
  return table.rows().map((row) => Array.from({ length }, (_, at) => Number(hasColumn(row, at))));
}
