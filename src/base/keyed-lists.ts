import { Budget } from './budget.js';
import type { IntLists } from './int-lists.js';
import { finish, inSlices, type Work } from './work.js';

const LISTS_PER_PAUSE = 15_000;

/**
 * A list of integers for each literal, or other small key, stored end to end. It is built in two
 * rounds: announce every entry, lay out, and then add the same entries.
 */
export class KeyedLists {
  items = new Int32Array(0);
  /** Once all are added, a key's entries lie from `bounds[key]` up to `bounds[key + 1]`. */
  readonly bounds: Int32Array;

  constructor(readonly keyCount: number) {
    this.bounds = new Int32Array(keyCount + 2);
  }

  announce(key: number): void {
    this.bounds[key + 2]++;
  }

  layOut(): void {
    const bounds = this.bounds;
    for (let index = 2; index < bounds.length; index++) {
      bounds[index] += bounds[index - 1];
    }
    this.items = new Int32Array(bounds[bounds.length - 1]);
  }

  add(key: number, entry: number): void {
    this.items[this.bounds[key + 1]++] = entry;
  }

  start(key: number): number {
    return this.bounds[key];
  }

  end(key: number): number {
    return this.bounds[key + 1];
  }

  size(key: number): number {
    return this.bounds[key + 1] - this.bounds[key];
  }

  /** One list, sharing this store's memory. Hot loops use `start` and `end` instead. */
  view(key: number): Int32Array {
    return this.items.subarray(this.start(key), this.end(key));
  }

  /** By binary search, so the list must be in ascending order. */
  has(key: number, entry: number): boolean {
    const items = this.items;
    let low = this.start(key);
    let high = this.end(key);
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (items[middle] === entry) {
        return true;
      }
      if (items[middle] < entry) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return false;
  }

  /** Drops each entry that repeats the one before it. */
  dropRepeats(): void {
    const { items, bounds } = this;
    let kept = 0;
    let index = 0;
    for (let key = 0; key < this.keyCount; key++) {
      const first = kept;
      for (const end = bounds[key + 1]; index < end; index++) {
        if (kept === first || items[kept - 1] !== items[index]) {
          items[kept++] = items[index];
        }
      }
      bounds[key + 1] = kept;
    }
    this.items = items.subarray(0, kept);
  }
}

/** For each key, the numbers of the lists that hold it, in ascending order. */
export function listOccurrences(lists: IntLists, keyCount: number): KeyedLists {
  return finish(listOccurrencesInSlices(lists, keyCount), new Budget());
}

export function* listOccurrencesInSlices(lists: IntLists, keyCount: number): Work<KeyedLists> {
  const occurrences = new KeyedLists(keyCount);
  const { items } = lists.entries;
  yield* inSlices(lists.count, LISTS_PER_PAUSE, (from, to) => {
    for (let index = lists.start(from); index < lists.start(to); index++) {
      occurrences.announce(items[index]);
    }
  });
  occurrences.layOut();
  yield* inSlices(lists.count, LISTS_PER_PAUSE, (from, to) => {
    for (let list = from; list < to; list++) {
      for (let index = lists.start(list); index < lists.end(list); index++) {
        occurrences.add(items[index], list);
      }
    }
  });
  return occurrences;
}
