import { countColumns } from '../../base/truth-table.js';

/** The number of true ones among a set of columns is odd, or even. */
export interface ColumnXor {
  readonly columns: number;
  readonly odd: boolean;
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
