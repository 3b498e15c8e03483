import { grownCapacity, resized } from './arrays.js';

/** A growable list of 32-bit integers. Growth replaces `items`, so reload it after a push. */
export class IntVector {
  items: Int32Array;
  length = 0;

  constructor(capacity = 8) {
    this.items = new Int32Array(capacity);
  }

  push(item: number): void {
    if (this.length === this.items.length) {
      this.reserve(1);
    }
    this.items[this.length++] = item;
  }

  pushRange(items: ArrayLike<number>, start: number, end: number): void {
    this.reserve(end - start);
    const own = this.items;
    let length = this.length;
    for (let index = start; index < end; index++) {
      own[length++] = items[index];
    }
    this.length = length;
  }

  /** Adds `count` items, the first given and each later one `step` more. */
  pushRun(first: number, step: number, count: number): void {
    this.reserve(count);
    const { items, length } = this;
    for (let index = 0; index < count; index++) {
      items[length + index] = first + step * index;
    }
    this.length = length + count;
  }

  pop(): number {
    return this.items[--this.length];
  }

  last(): number {
    return this.items[this.length - 1];
  }

  clear(): void {
    this.length = 0;
  }

  /** Makes room for `extra` more items. */
  reserve(extra: number): void {
    const needed = this.length + extra;
    if (needed > this.items.length) {
      this.items = resized(this.items, grownCapacity(this.items.length, needed));
    }
  }

  /** The items in use, sharing this vector's memory until it next grows. */
  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}
