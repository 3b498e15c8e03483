import { inSlices, type Work } from './work.js';

const ITEMS_PER_PAUSE = 2000;

/** For a list as long as the input, and an action of a few microseconds at most. */
export function* forEachPaced<Item>(
  items: Iterable<Item>,
  action: (item: Item, index: number) => void,
): Work<void> {
  let index = 0;
  for (const item of items) {
    action(item, index++);
    if (index % ITEMS_PER_PAUSE === 0) {
      yield;
    }
  }
}

/** The same, for the indices below `count`. */
export function repeatPaced(count: number, action: (index: number) => void): Work<void> {
  return inSlices(count, ITEMS_PER_PAUSE, oneByOne(action));
}

/** Covers a slice of indices, one at a time. */
export function oneByOne(action: (index: number) => void): (from: number, to: number) => void {
  return (from, to) => {
    for (let index = from; index < to; index++) {
      action(index);
    }
  };
}
