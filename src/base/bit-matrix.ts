import { lowestItem, maskOf, WORD_BITS, wordOf } from './bits.js';

export const NO_COLUMN = -1;

/** Linear equations modulo 2, with 32 columns to a word. All start as 0 = 0. */
export class BitMatrix {
  /** Words in a row. */
  readonly width: number;
  readonly words: Int32Array;
  /** The right-hand side of each row. */
  readonly sums: Uint8Array;

  constructor(rowCount: number, columnCount: number) {
    this.width = Math.ceil(columnCount / WORD_BITS);
    this.words = new Int32Array(rowCount * this.width);
    this.sums = new Uint8Array(rowCount);
  }

  /** Where the row's words begin. A plain product would be compiled as a floating-point one. */
  startOf(row: number): number {
    return Math.imul(row, this.width);
  }

  has(row: number, column: number): boolean {
    return (this.words[this.startOf(row) + wordOf(column)] & maskOf(column)) !== 0;
  }

  flip(row: number, column: number): void {
    this.words[this.startOf(row) + wordOf(column)] ^= maskOf(column);
  }

  /** Adds the source row to the target row. */
  add(target: number, source: number): void {
    const { words, width } = this;
    const to = this.startOf(target);
    const from = this.startOf(source);
    for (let word = 0; word < width; word++) {
      words[to + word] ^= words[from + word];
    }
    this.sums[target] ^= this.sums[source];
  }

  /** The row's first column from `start` on, or NO_COLUMN. */
  nextColumn(row: number, start: number): number {
    const { words, width } = this;
    let wanted = ~(maskOf(start) - 1);
    for (let word = wordOf(start); word < width; word++) {
      const bits = words[this.startOf(row) + word] & wanted;
      if (bits !== 0) {
        return lowestItem(word, bits);
      }
      wanted = -1;
    }
    return NO_COLUMN;
  }

  rowWords(row: number): Int32Array {
    return this.words.subarray(this.startOf(row), this.startOf(row + 1));
  }
}
