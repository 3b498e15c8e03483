import type { Work } from './work.js';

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
export function* repeatPaced(count: number, action: (index: number) => void): Work<void> {
  for (let start = 0; start < count; start += ITEMS_PER_PAUSE) {
    if (start > 0) {
      yield;
    }
    const end = Math.min(count, start + ITEMS_PER_PAUSE);
    for (let index = start; index < end; index++) {
      action(index);
    }
  }
}
