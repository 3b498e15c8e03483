import { BitMatrix } from '../../base/bit-matrix.js';
import { negate, negative, positive, type Atom, type Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import type { Analysis } from '../findings.js';
import { forEachIndex } from '../for-each-index.js';
import { noteEquivalence, noteUnit } from '../lemmas.js';
import { ListTable } from '../list-table.js';
import { WORDS_SHIFT } from './dense.js';
import type { Pivot } from './elimination.js';

const MAX_BITS = 2 ** 26;

/**
 * Notes every unit and equivalence that a consistent system implies. Substituting backward writes
 * each column as a sum of the free ones: an empty sum is a unit, and equal sums are equivalent.
 */
export function* noteConsequences(
  analysis: Analysis,
  atoms: readonly Atom[],
  pivots: readonly Pivot[],
): Work<void> {
  const { effort } = analysis;
  const freeCount = atoms.length - pivots.length;
  if (atoms.length * freeCount > MAX_BITS) {
    return;
  }
  const matrix = new BitMatrix(atoms.length, freeCount);
  const ticksPerRow = 1 + (matrix.width >> WORDS_SHIFT);
  const isPivot = new Uint8Array(atoms.length);
  pivots.forEach(({ column }) => (isPivot[column] = 1));
  let free = 0;
  for (let column = 0; column < atoms.length; column++) {
    if (isPivot[column] === 0) {
      matrix.flip(column, free++);
    }
  }
  yield* forEachIndex(pivots.length, effort, (step) => {
    const { column, equation } = pivots[pivots.length - 1 - step];
    matrix.sums[column] = equation.sum;
    for (const other of equation.atoms) {
      if (other !== column) {
        matrix.add(column, other);
      }
    }
    effort.spend(equation.atoms.length * ticksPerRow);
  });

  // If the effort ran out above, this takes no step on the unfinished sums.
  const sums = new ListTable(atoms.length);
  const emptySum = sums.enter(new Int32Array(matrix.width), matrix.width);
  const firstLiterals: Lit[] = [];
  yield* forEachIndex(atoms.length, effort, (column) => {
    const literal = matrix.sums[column] === 0 ? positive(atoms[column]) : negative(atoms[column]);
    const sum = sums.enter(matrix.rowWords(column), matrix.width);
    if (sum === emptySum) {
      noteUnit(analysis, negate(literal));
    } else if (firstLiterals[sum] !== undefined) {
      noteEquivalence(analysis, literal, firstLiterals[sum]);
    } else {
      firstLiterals[sum] = literal;
    }
    effort.spend(2 * ticksPerRow);
  });
}
