import { IntVector } from './int-vector.js';

/** Many lists of integers, stored end to end. Only the last, still open, list can grow. */
export class IntLists {
  readonly entries = new IntVector();
  /** Where each list starts in `entries`, followed by where the open one does. */
  private readonly bounds = new IntVector();

  constructor() {
    this.bounds.push(0);
  }

  get count(): number {
    return this.bounds.length - 1;
  }

  start(list: number): number {
    return this.bounds.items[list];
  }

  end(list: number): number {
    return this.bounds.items[list + 1];
  }

  /** One list, sharing this store's memory. Hot loops use `start` and `end` instead. */
  view(list: number): Int32Array {
    return this.entries.items.subarray(this.start(list), this.end(list));
  }

  add(entries: ArrayLike<number>): void {
    this.entries.pushRange(entries, 0, entries.length);
    this.close();
  }

  /** Appends copies of the source's lists from one up to another. */
  addFrom(source: IntLists, from: number, to: number): void {
    const { entries, bounds } = this;
    const copied = source.entries.items.subarray(source.start(from), source.start(to));
    const shift = entries.length - source.start(from);
    entries.reserve(copied.length);
    entries.items.set(copied, entries.length);
    entries.length += copied.length;
    bounds.reserve(to - from);
    const ends = source.bounds.items;
    const own = bounds.items;
    for (let list = from; list < to; list++) {
      own[bounds.length++] = ends[list + 1] + shift;
    }
  }

  /** Makes a list of whatever was pushed to `entries` since the last one. */
  close(): void {
    this.bounds.push(this.entries.length);
  }

  /** Makes room for `extra` more lists, though not for their entries. */
  reserve(extra: number): void {
    this.bounds.reserve(extra);
  }

  /** Where each list ends, sharing this store's memory. */
  ends(): Int32Array {
    return this.bounds.view().subarray(1);
  }

  /** Forgets all lists. `entries.items` keeps its contents, so they can be regrouped in place. */
  clear(): void {
    this.entries.clear();
    this.bounds.length = 1;
  }

  *[Symbol.iterator](): Generator<Int32Array> {
    for (let list = 0; list < this.count; list++) {
      yield this.view(list);
    }
  }
}
