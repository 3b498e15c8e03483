import { BitMatrix, NO_COLUMN } from '../../base/bit-matrix.js';
import type { Effort } from '../../base/effort.js';
import type { Equation } from '../../base/equations.js';
import type { Work } from '../../base/work.js';
import type { Elimination } from './elimination.js';

const MAX_MATRIX_BITS = 2 ** 28;
/** A tick is worth 2^4 words of a row. */
export const WORDS_SHIFT = 4;

/** Finishes an elimination on bit-packed rows. Gives false if that is beyond its means. */
export function* runDenseStage(elimination: Elimination, effort: Effort): Work<boolean> {
  const { wanted } = elimination;
  const rows = [...elimination.rows.keys()].filter((row) => elimination.rows[row] !== undefined);
  const columns = listColumns(elimination);
  if (columns.length === 0 || wanted[columns[0]] === 0) {
    return true;
  }
  if (rows.length * columns.length > MAX_MATRIX_BITS) {
    return false;
  }
  const matrix = pack(elimination, columns);
  for (let place = 0; place < rows.length && !elimination.isContradictory; place++) {
    if (effort.isSpent) {
      return false;
    }
    const equation = unpack(matrix, place, columns);
    const first = matrix.nextColumn(place, 0);
    if (first === NO_COLUMN || wanted[columns[first]] === 0) {
      elimination.setRow(rows[place], equation);
      continue;
    }
    elimination.takePivot(rows[place], columns[first], equation);
    effort.spend(equation.atoms.length + clearBelow(elimination, matrix, rows, place, first));
    if (effort.takePause()) {
      yield;
    }
  }
  return true;
}

/** The columns still in use, the wanted ones first. */
function listColumns({ remaining, wanted }: Elimination): number[] {
  const isUsed = new Uint8Array(wanted.length);
  for (const { atoms } of remaining) {
    atoms.forEach((column) => (isUsed[column] = 1));
  }
  return [...isUsed.keys()]
    .filter((column) => isUsed[column] === 1)
    .sort((first, second) => wanted[second] - wanted[first]);
}

function pack({ remaining, wanted }: Elimination, columns: number[]): BitMatrix {
  const matrix = new BitMatrix(remaining.length, columns.length);
  const bits = new Int32Array(wanted.length);
  columns.forEach((column, bit) => (bits[column] = bit));
  remaining.forEach(({ atoms, sum }, place) => {
    atoms.forEach((column) => matrix.flip(place, bits[column]));
    matrix.sums[place] = sum;
  });
  return matrix;
}

function unpack(matrix: BitMatrix, place: number, columns: number[]): Equation {
  const atoms: number[] = [];
  let bit = matrix.nextColumn(place, 0);
  for (; bit !== NO_COLUMN; bit = matrix.nextColumn(place, bit + 1)) {
    atoms.push(columns[bit]);
  }
  return { atoms: new Int32Array(atoms).sort(), sum: matrix.sums[place] };
}

/** Gives the ticks spent. */
function clearBelow(
  elimination: Elimination,
  matrix: BitMatrix,
  rows: number[],
  source: number,
  bit: number,
): number {
  let words = rows.length - source;
  for (let target = source + 1; target < rows.length; target++) {
    if (matrix.has(target, bit)) {
      matrix.add(target, source);
      elimination.noteAddition(rows[target], rows[source]);
      words += matrix.width;
    }
  }
  return words >> WORDS_SHIFT;
}
