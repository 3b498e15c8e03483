import { WORD_BITS } from '../../base/bits.js';
import type { Effort } from '../../base/effort.js';
import type { Equation } from '../../base/equations.js';
import { IntVector } from '../../base/int-vector.js';
import { MaxHeap } from '../../base/max-heap.js';
import type { Work } from '../../base/work.js';
import type { Elimination } from './elimination.js';

/** Eliminates on lists of columns, least fill first (Markowitz 1957), until bits would be shorter. */
export class SparseStage {
  /** By column: the rows that have it, and perhaps some that had it. */
  private readonly holders: number[][];
  private readonly counts: Int32Array;
  /** By column: the mean length of its rows when they were last measured. */
  private readonly lengths: Float64Array;
  private readonly candidates = new MaxHeap();
  private readonly merged = new IntVector();
  private isDense = false;

  constructor(
    private readonly elimination: Elimination,
    private readonly effort: Effort,
  ) {
    const { rows, wanted } = elimination;
    this.holders = Array.from(wanted, () => []);
    rows.forEach((equation, row) => {
      equation?.atoms.forEach((column) => this.holders[column].push(row));
    });
    this.counts = Int32Array.from(this.holders, (holders) => holders.length);
    this.lengths = new Float64Array(wanted.length).fill(2);
    this.candidates.grow(wanted.length);
    for (let column = 0; column < wanted.length; column++) {
      if (wanted[column] === 1) {
        this.rate(column);
        this.candidates.insert(column);
      }
    }
  }

  *run(): Work<void> {
    const { candidates, elimination, effort } = this;
    while (
      candidates.size > 0 &&
      !this.isDense &&
      !elimination.isContradictory &&
      !effort.isSpent
    ) {
      this.tryColumn(candidates.pop());
      if (effort.takePause()) {
        yield;
      }
    }
  }

  private rate(column: number): void {
    this.candidates.setScore(column, (1 - this.counts[column]) * this.lengths[column]);
  }

  private tryColumn(column: number): void {
    if (this.counts[column] === 0) {
      return;
    }
    const { rows, pivots, wanted } = this.elimination;
    const holders = this.findHolders(column);
    let shortest = holders[0];
    let totalLength = 0;
    for (const row of holders) {
      totalLength += rows[row]!.atoms.length;
      if (rows[row]!.atoms.length < rows[shortest]!.atoms.length) {
        shortest = row;
      }
    }
    const meanLength = totalLength / holders.length;
    if (meanLength > 2 * this.lengths[column]) {
      this.lengths[column] = meanLength;
      this.rate(column);
      this.candidates.insert(column);
    } else if (holders.length > 2 && meanLength * WORD_BITS > wanted.length - pivots.length) {
      this.isDense = true;
    } else {
      this.eliminate(column, shortest, holders);
    }
  }

  private findHolders(column: number): number[] {
    const rows = this.elimination.rows;
    const listed = this.holders[column];
    this.effort.spend(4 * listed.length);
    const distinct = listed.length === this.counts[column] ? listed : [...new Set(listed)];
    return (this.holders[column] = distinct.filter((row) => has(rows[row], column)));
  }

  private eliminate(column: number, source: number, holders: number[]): void {
    const elimination = this.elimination;
    const pivot = elimination.rows[source]!;
    for (const target of holders) {
      if (target !== source) {
        this.addTo(target, pivot);
        elimination.noteAddition(target, source);
      }
    }
    elimination.takePivot(source, column, pivot);
    for (const other of pivot.atoms) {
      this.counts[other]--;
      this.rate(other);
    }
    this.effort.spend(2 * pivot.atoms.length);
  }

  private addTo(target: number, pivot: Equation): void {
    const { merged, counts } = this;
    const { atoms, sum } = this.elimination.rows[target]!;
    let index = 0;
    merged.clear();
    for (const column of pivot.atoms) {
      while (index < atoms.length && atoms[index] < column) {
        merged.push(atoms[index++]);
      }
      if (index < atoms.length && atoms[index] === column) {
        index++;
        counts[column]--;
      } else {
        merged.push(column);
        counts[column]++;
        this.holders[column].push(target);
      }
    }
    merged.pushRange(atoms, index, atoms.length);
    const columns = merged.items.slice(0, merged.length);
    this.elimination.setRow(target, { atoms: columns, sum: sum ^ pivot.sum });
    this.effort.spend(pivot.atoms.length + (atoms.length >> 2));
  }
}

function has(equation: Equation | undefined, column: number): boolean {
  if (equation === undefined) {
    return false;
  }
  const atoms = equation.atoms;
  let low = 0;
  let high = atoms.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (atoms[middle] < column) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return atoms[low] === column;
}
