import { grownCapacity, resized } from '../../base/arrays.js';

/** A growable list of numbers of any size. Unlike an array, it takes nothing from the heap. */
export class NumberList {
  length = 0;
  private items = new Float64Array(0);

  push(item: number): void {
    if (this.length === this.items.length) {
      this.items = resized(this.items, grownCapacity(this.length, this.length + 1));
    }
    this.items[this.length++] = item;
  }

  /** The items in use, sharing this list's memory until it next grows. */
  view(): Float64Array {
    return this.items.subarray(0, this.length);
  }
}
