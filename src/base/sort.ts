import { grownCapacity } from './arrays.js';

const INSERTION_LIMIT = 32;
const DIGIT_BITS = 8;
const DIGIT_COUNT = 1 << DIGIT_BITS;
const DIGIT_MASK = DIGIT_COUNT - 1;

/** Sorts non-negative integers in place. Unlike the built-in sort, it allocates only to grow. */
export class IntSorter {
  private spare = new Int32Array(0);
  private readonly counts = new Int32Array(DIGIT_COUNT);

  /** Puts `items[0..length)` in ascending order. */
  sort(items: Int32Array, length: number): void {
    if (length <= INSERTION_LIMIT) {
      insertionSort(items, 0, length);
    } else {
      this.radixSort(items, length);
    }
  }

  private radixSort(items: Int32Array, length: number): void {
    if (this.spare.length < length) {
      this.spare = new Int32Array(grownCapacity(this.spare.length, length));
    }
    let differingBits = 0;
    for (let index = 1; index < length; index++) {
      differingBits |= items[index] ^ items[0];
    }
    let source: Int32Array = items;
    let target: Int32Array = this.spare;
    for (let shift = 0; shift < 32 && differingBits >> shift !== 0; shift += DIGIT_BITS) {
      this.distribute(source, target, length, shift);
      const sorted = target;
      target = source;
      source = sorted;
    }
    if (source !== items) {
      for (let index = 0; index < length; index++) {
        items[index] = source[index];
      }
    }
  }

  private distribute(source: Int32Array, target: Int32Array, length: number, shift: number): void {
    const counts = this.counts;
    counts.fill(0);
    for (let index = 0; index < length; index++) {
      counts[(source[index] >> shift) & DIGIT_MASK]++;
    }
    let start = 0;
    for (let digit = 0; digit < DIGIT_COUNT; digit++) {
      const count = counts[digit];
      counts[digit] = start;
      start += count;
    }
    for (let index = 0; index < length; index++) {
      const item = source[index];
      target[counts[(item >> shift) & DIGIT_MASK]++] = item;
    }
  }
}

/** Puts a short range in ascending order. */
export function insertionSort(items: Int32Array, start: number, end: number): void {
  for (let next = start + 1; next < end; next++) {
    const item = items[next];
    let slot = next;
    while (slot > start && items[slot - 1] > item) {
      items[slot] = items[slot - 1];
      slot--;
    }
    items[slot] = item;
  }
}

export interface Comparer {
  /** Negative if the first goes first. */
  compare(first: number, second: number): number;
}

/** A stable sort that, unlike the built-in one, can be compiled. */
export function mergeSort(items: Int32Array, comparer: Comparer): void {
  const { length } = items;
  const runs = new Int32Array(length);
  for (let width = 1; width < length; width *= 2) {
    runs.set(items);
    for (let start = 0; start + width < length; start += 2 * width) {
      const middle = start + width;
      const end = Math.min(middle + width, length);
      let left = start;
      let right = middle;
      for (let slot = start; left < middle; slot++) {
        const takesRight = right < end && comparer.compare(runs[right], runs[left]) < 0;
        items[slot] = takesRight ? runs[right++] : runs[left++];
      }
    }
  }
}
