import { BitMatrix, NO_COLUMN } from '../../base/bit-matrix.js';
import { lowestItem, maskOf, WORD_BITS, wordOf } from '../../base/bits.js';
import type { Equation } from '../../base/equations.js';

/** A tick is worth 2^3 words of a row, or as many rows looked at. */
const TICK_SHIFT = 3;

/**
 * Equations in reduced echelon form under a partial assignment: each row has a pivot, a column that
 * no other row has. A change of pivots keeps the solutions, so it never needs undoing.
 */
export class Echelon extends BitMatrix {
  /** Whether the equations add up to 0 = 1. */
  isContradictory = false;
  /** The independent rows. The first `liveCount` are those that may have an open column. */
  readonly rows: Int32Array;
  liveCount: number;
  readonly pivots: Int32Array;
  /** For each row, another of its columns that was open when last seen, or NO_COLUMN. */
  readonly watches: Int32Array;
  /** By column, for those that are pivots. */
  readonly pivotRows: Int32Array;
  private steps = 0;
  /** By column: how often it has been assigned. */
  private readonly assignments = new Float64Array(WORD_BITS * this.width);
  private readonly openColumns = new Int32Array(this.width).fill(-1);
  private readonly trueColumns = new Int32Array(this.width);

  constructor(equations: readonly Equation[], columnCount: number) {
    super(equations.length, columnCount);
    this.rows = Int32Array.from(equations.keys());
    this.liveCount = equations.length;
    this.pivots = new Int32Array(equations.length);
    this.watches = new Int32Array(equations.length).fill(NO_COLUMN);
    this.pivotRows = new Int32Array(columnCount);
    equations.forEach(({ atoms, sum }, row) => {
      atoms.forEach((column) => this.flip(row, column));
      this.sums[row] = sum;
    });
    for (let row = equations.length - 1; row >= 0; row--) {
      if (!this.choosePivot(row)) {
        this.isContradictory ||= this.sums[row] === 1;
        this.setAside(row);
      }
    }
  }

  isOpen(column: number): boolean {
    return (this.openColumns[wordOf(column)] & maskOf(column)) !== 0;
  }

  assign(column: number, isTrue: boolean): void {
    this.assignments[column]++;
    this.openColumns[wordOf(column)] &= ~maskOf(column);
    if (isTrue) {
      this.trueColumns[wordOf(column)] |= maskOf(column);
    }
  }

  unassign(column: number): void {
    this.openColumns[wordOf(column)] |= maskOf(column);
    this.trueColumns[wordOf(column)] &= ~maskOf(column);
  }

  /** Moves the row at this place behind the live ones. Raising `liveCount` brings it back. */
  setAside(place: number): void {
    const rows = this.rows;
    const row = rows[place];
    rows[place] = rows[--this.liveCount];
    rows[this.liveCount] = row;
  }

  /** Makes an open column the row's pivot. Gives false if it has none. */
  choosePivot(row: number): boolean {
    const column = this.findQuietest(row);
    if (column === NO_COLUMN) {
      return false;
    }
    const { rows, words, width, watches, liveCount } = this;
    const word = wordOf(column);
    const mask = maskOf(column);
    for (let place = 0; place < liveCount; place++) {
      const other = rows[place];
      if ((words[Math.imul(other, width) + word] & mask) !== 0 && other !== row) {
        this.add(other, row);
        watches[other] = NO_COLUMN;
        this.steps += width;
      }
    }
    this.steps += liveCount;
    this.pivots[row] = column;
    this.pivotRows[column] = row;
    watches[row] = NO_COLUMN;
    return true;
  }

  /** Makes the row watch an open column besides its pivot. Gives false if it has none. */
  keepWatch(row: number): boolean {
    this.steps += 2;
    if (this.watches[row] === NO_COLUMN || !this.isOpen(this.watches[row])) {
      this.watches[row] = this.findOpen(row, this.pivots[row]);
    }
    return this.watches[row] !== NO_COLUMN;
  }

  /** Whether the row fails if all its open columns are false. */
  isOdd(row: number): boolean {
    const { words, width, trueColumns } = this;
    const start = this.startOf(row);
    let bits = this.sums[row];
    for (let word = 0; word < width; word++) {
      bits ^= words[start + word] & trueColumns[word];
    }
    for (let shift = 16; shift > 0; shift >>= 1) {
      bits ^= bits >>> shift;
    }
    this.steps += width;
    return (bits & 1) === 1;
  }

  /** The effort since the last call. */
  takeTicks(): number {
    const ticks = 1 + (this.steps >> TICK_SHIFT);
    this.steps = 0;
    return ticks;
  }

  /** The open column that is least often assigned, which as a pivot will last longest. */
  private findQuietest(row: number): number {
    const { words, width, openColumns, assignments } = this;
    const start = this.startOf(row);
    let best = NO_COLUMN;
    for (let word = 0; word < width; word++) {
      for (let bits = words[start + word] & openColumns[word]; bits !== 0; bits &= bits - 1) {
        const column = lowestItem(word, bits);
        if (best === NO_COLUMN || assignments[column] <= assignments[best]) {
          best = column;
        }
        this.steps++;
      }
    }
    this.steps += width;
    return best;
  }

  private findOpen(row: number, except: number): number {
    const { words, width, openColumns } = this;
    const start = this.startOf(row);
    for (let word = 0; word < width; word++) {
      let bits = words[start + word] & openColumns[word];
      if (word === wordOf(except)) {
        bits &= ~maskOf(except);
      }
      if (bits !== 0) {
        this.steps += word;
        return lowestItem(word, bits);
      }
    }
    this.steps += width;
    return NO_COLUMN;
  }
}
