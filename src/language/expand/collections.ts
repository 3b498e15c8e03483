import { volumeOf } from '../../problem/specification.js';
import { exact } from '../../problem/sums.js';
import { MAX_ITEMS } from '../limits.js';
import { refuse } from '../source.js';
import type { Context } from './context.js';
import { is, isCollection, type Collection, type Item, type Listing, type Range } from './items.js';

export function rangeOf(context: Context, from: Item, to: Item): Range {
  const first = context.integer(from);
  return { kind: 'range', first, size: Math.max(0, exact(context.integer(to) - first + 1)) };
}

export function collectionOf(context: Context, item: Item): Collection {
  if (isCollection(item)) {
    return item;
  }
  const hint = is(item, 'map') ? 'keys(...) gives the set of its keys' : 'write 1..n, or {a, b, c}';
  return context.mismatch('a range, a set or a list', item, hint);
}

/** An array's elements are its variables, whatever its shape. */
export function sizeOf(collection: Collection): number {
  if (collection.kind === 'range') {
    return collection.size;
  }
  return collection.kind === 'array' ? volumeOf(collection.dimensions) : collection.items.length;
}

export function elementOf(context: Context, collection: Collection, position: number): Item {
  if (collection.kind === 'range') {
    return collection.first + position;
  }
  return collection.kind === 'array'
    ? context.variable(collection.firstVariable + position)
    : collection.items[position];
}

export function partsOf(context: Context, item: Item, like: Listing): readonly Item[] {
  const length = like.items.length;
  return is(item, 'tuple') && item.items.length === length
    ? item.items
    : context.mismatch(`a tuple of ${length}`, item);
}

export function checkLength(length: number): void {
  if (length > MAX_ITEMS) {
    refuse(`a list would have more than ${MAX_ITEMS} items, which is the limit`);
  }
}

/** The items, with the elements of each chosen collection in its place. */
export function spread(
  context: Context,
  items: readonly Item[],
  opens: (item: Item) => item is Collection = isCollection,
): readonly Item[] {
  if (!items.some(opens)) {
    return items;
  }
  checkLength(items.reduce<number>((length, item) => length + (opens(item) ? sizeOf(item) : 1), 0));
  const elements = items.flatMap((item) =>
    opens(item)
      ? Array.from({ length: sizeOf(item) }, (_, position) => elementOf(context, item, position))
      : [item],
  );
  context.ticks += elements.length;
  return elements;
}
