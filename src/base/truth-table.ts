import { maskOf, WORD_SHIFT, wordOf } from './bits.js';

/** The most columns of a truth table. */
export const MAX_COLUMNS = 9;

/** For each column that varies within a word, the rows in which it is true. */
const TRUE_ROWS = Int32Array.of(0xaaaaaaaa, 0xcccccccc, 0xf0f0f0f0, 0xff00ff00, 0xffff0000);

/**
 * A function of a few Booleans, as the set of its models. A row is a number with one bit for each
 * column, and so is a set of columns.
 */
export class TruthTable {
  private readonly words: Int32Array;

  /** It starts without any row. */
  constructor(readonly width: number) {
    this.words = new Int32Array(1 << Math.max(0, width - WORD_SHIFT));
  }

  static of(width: number, isModel: (row: number) => boolean): TruthTable {
    const table = new TruthTable(width);
    for (let row = 0; row < 1 << width; row++) {
      if (isModel(row)) {
        table.add(row);
      }
    }
    return table;
  }

  /** The same for equal functions, and for no others. */
  get key(): string {
    return `${this.width}:${this.words.join()}`;
  }

  add(row: number): void {
    this.words[wordOf(row)] |= maskOf(row);
  }

  has(row: number): boolean {
    return (this.words[wordOf(row)] & maskOf(row)) !== 0;
  }

  rows(): number[] {
    const rows: number[] = [];
    for (let row = 0; row < 1 << this.width; row++) {
      if (this.has(row)) {
        rows.push(row);
      }
    }
    return rows;
  }

  /** Whether some model agrees with the row on these columns. */
  allows(columns: number, row: number): boolean {
    let agreeing = -1;
    for (let column = 0; column < WORD_SHIFT; column++) {
      if (hasColumn(columns, column)) {
        agreeing &= hasColumn(row, column) ? TRUE_ROWS[column] : ~TRUE_ROWS[column];
      }
    }
    const words = this.words;
    for (let word = 0; word < words.length; word++) {
      const differing = (word ^ wordOf(row)) & (columns >> WORD_SHIFT);
      if (differing === 0 && (words[word] & agreeing) !== 0) {
        return true;
      }
    }
    return false;
  }
}

export function hasColumn(columns: number, column: number): boolean {
  return ((columns >> column) & 1) === 1;
}

export function countColumns(columns: number): number {
  let count = 0;
  for (let rest = columns; rest !== 0; rest &= rest - 1) {
    count++;
  }
  return count;
}

/** Deals the low bits of a number out to the columns, in order. */
export function spread(bits: number, columns: number): number {
  let result = 0;
  let unused = columns;
  for (let rest = bits; rest !== 0; rest >>= 1) {
    if ((rest & 1) === 1) {
      result |= unused & -unused;
    }
    unused &= unused - 1;
  }
  return result;
}
