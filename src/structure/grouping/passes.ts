import { negate, positive } from '../../base/literal.js';
import { hasColumn, type TruthTable } from '../../base/truth-table.js';
import type { Work } from '../../base/work.js';
import type { Table } from '../../problem/constraints.js';
import { copyConstraints } from '../../problem/copy.js';
import { Problem } from '../../problem/problem.js';
import type { Analysis } from '../findings.js';
import { simplifiedClauses, startingPoint } from '../starting-point.js';
import { impliedXors } from './implied-xors.js';
import { findSmallConstraints, type SmallConstraint } from './small-constraints.js';

/** Offers as lemmas the XORs that groups of clauses imply without spelling them out. */
export function* findImpliedXors({
  problem,
  options,
  view,
  findings,
  effort,
}: Analysis): Work<void> {
  if (options.stateMachines) {
    const constraints = yield* findSmallConstraints(view.listClauses(), problem.variables, effort);
    constraints.forEach((constraint) => addImpliedXors(constraint, findings.lemmas));
  }
}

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

function addImpliedXors({ atoms, table }: SmallConstraint, lemmas: Problem): void {
  const rows = table.rows();
  if (rows.length === 0) {
    return;
  }
  for (const { columns, odd } of impliedXors(rows, atoms.length)) {
    const literals = atoms.filter((_, column) => hasColumn(columns, column)).map(positive);
    const isSpelledOut = literals.length === atoms.length && 2 * rows.length === 1 << atoms.length;
    if (!isSpelledOut) {
      literals[0] = odd ? literals[0] : negate(literals[0]);
      lemmas.xors.add(literals);
    }
  }
}

function spellRows(table: TruthTable): Table['rows'] {
  const length = table.width;
  return table.rows().map((row) => Array.from({ length }, (_, at) => Number(hasColumn(row, at))));
}
