import { literalsOf } from '../../base/equations.js';
import { countColumns, hasColumn } from '../../base/truth-table.js';
import type { Work } from '../../base/work.js';
import type { Problem } from '../../problem/problem.js';
import type { Analysis } from '../findings.js';
import { findSmallConstraints, type SmallConstraint } from './small-constraints.js';

/** The number of true ones among a set of columns is odd, or even. */
interface ColumnXor {
  readonly columns: number;
  readonly odd: boolean;
}

/** Offers as lemmas the XORs that groups of clauses imply without spelling them out. */
export function* findImpliedXors(analysis: Analysis): Work<void> {
  const { problem, options, view, findings, effort } = analysis;
  if (options.stateMachines) {
    const constraints = yield* findSmallConstraints(view.listClauses(), problem.variables, effort);
    constraints.forEach((constraint) => addImpliedXors(constraint, findings.lemmas));
  }
}

function addImpliedXors({ atoms, table }: SmallConstraint, lemmas: Problem): void {
  const rows = table.rows();
  if (rows.length === 0) {
    return;
  }
  for (const { columns, odd } of impliedXors(rows, atoms.length)) {
    const summed = Int32Array.from(atoms).filter((_, column) => hasColumn(columns, column));
    const isSpelledOut = summed.length === atoms.length && 2 * rows.length === 1 << atoms.length;
    if (!isSpelledOut) {
      lemmas.xors.add(literalsOf({ atoms: summed, sum: Number(odd) }));
    }
  }
}

/**
 * A basis of the XORs that hold in all the rows, of which there must be one. A set of columns has
 * the same parity everywhere if it is in the null space of the rows' differences.
 */
export function impliedXors(rows: readonly number[], width: number): ColumnXor[] {
  const first = rows[0];
  let basis = Array.from({ length: width }, (_, column) => 1 << column);
  for (const row of rows) {
    const isBroken = (columns: number): boolean => isOdd(columns & (row ^ first));
    const pivot = basis.find(isBroken);
    if (pivot !== undefined) {
      basis = basis
        .filter((columns) => columns !== pivot)
        .map((columns) => (isBroken(columns) ? columns ^ pivot : columns));
    }
  }
  return basis.map((columns) => ({ columns, odd: isOdd(columns & first) }));
}

function isOdd(columns: number): boolean {
  return countColumns(columns) % 2 === 1;
}
