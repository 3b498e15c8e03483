import { IntLists } from '../base/int-lists.js';
import { IntVector } from '../base/int-vector.js';
import { mix } from '../base/random.js';

export const ABSENT = -1;

/** Numbers lists of integers from 0, so that equal lists get the same number. */
export class ListTable {
  readonly lists = new IntLists();
  /** By list: the one before it in its bucket. */
  private readonly links = new IntVector();
  private readonly buckets: Int32Array;

  constructor(expectedCount: number) {
    this.buckets = new Int32Array(2 ** Math.ceil(Math.log2(expectedCount + 1))).fill(ABSENT);
  }

  get count(): number {
    return this.lists.count;
  }

  /** The number of `items[0..length)`, or ABSENT. */
  find(items: Int32Array, length: number): number {
    return this.search(this.bucketOf(items, length), items, length);
  }

  /** Likewise, but a new list gets the next number. */
  enter(items: Int32Array, length: number): number {
    const bucket = this.bucketOf(items, length);
    const known = this.search(bucket, items, length);
    if (known !== ABSENT) {
      return known;
    }
    this.links.push(this.buckets[bucket]);
    this.buckets[bucket] = this.count;
    this.lists.entries.pushRange(items, 0, length);
    this.lists.close();
    return this.count - 1;
  }

  private bucketOf(items: Int32Array, length: number): number {
    let hash = 0;
    for (let index = 0; index < length; index++) {
      hash = mix(hash, items[index]);
    }
    return hash & (this.buckets.length - 1);
  }

  private search(bucket: number, items: Int32Array, length: number): number {
    let list = this.buckets[bucket];
    while (list !== ABSENT && !this.matches(list, items, length)) {
      list = this.links.items[list];
    }
    return list;
  }

  private matches(list: number, items: Int32Array, length: number): boolean {
    const start = this.lists.start(list);
    const entries = this.lists.entries.items;
    let isSame = this.lists.end(list) - start === length;
    for (let index = 0; isSame && index < length; index++) {
      isSame = entries[start + index] === items[index];
    }
    return isSame;
  }
}
