import type { VariableArray } from '../../problem/specification.js';
import { exact } from '../../problem/sums.js';
import { MAX_ITEMS } from '../limits.js';
import { refuse } from '../source.js';
import type { Context } from './context.js';
import {
  is,
  isCollection,
  isListing,
  type ArrayItem,
  type Collection,
  type Item,
  type Listing,
  type Range,
} from './items.js';

export function rangeOf(context: Context, from: Item, to: Item): Range {
  const first = context.integer(from);
  return { kind: 'range', first, size: Math.max(0, exact(context.integer(to) - first + 1)) };
}

export function collectionOf(context: Context, item: Item): Collection {
  return isCollection(item)
    ? item
    : context.mismatch('a range, a set or a list', item, 'write 1..n, or {a, b, c}');
}

export function volumeOf(dimensions: VariableArray['dimensions']): number {
  return dimensions.reduce((volume, { size }) => (size === 0 ? 0 : volume * size), 1);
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

/** Keeps the first of equal items, and opens ranges: `{1..3, 7}` has four items. */
export function setOf(context: Context, given: readonly Item[]): Range | Listing {
  if (given.length === 1 && is(given[0], 'range')) {
    return given[0];
  }
  const byKey = new Map<unknown, Item>();
  for (const item of spread(context, given, (item) => is(item, 'range'))) {
    byKey.set(keyOf(item), item);
  }
  const items = [...byKey.values()];
  const constantKeys = items.every(isConstant) ? new Set(byKey.keys()) : undefined;
  return { kind: 'set', items, constantKeys };
}

/** Whether it is made of integers and symbols. `true` is left out, since it equals 1 as well. */
export function isConstant(item: Item): boolean {
  const parts = is(item, 'tuple') ? item.items : [item];
  return parts.every((part) => typeof part === 'number' || typeof part === 'string');
}

/** Equal items have equal keys. */
export function keyOf(item: Item): unknown {
  if (!isListing(item)) {
    return typeof item === 'number' ? item : flatKeyOf(item);
  }
  const keys = item.items.map(flatKeyOf);
  return `${item.kind} ${(item.kind === 'set' ? keys.sort() : keys).join()}`;
}

function flatKeyOf(item: Item): string {
  if (isListing(item) || is(item, 'sum')) {
    refuse('a set cannot hold sums, or collections of collections', 'use a list: [...]');
  }
  return JSON.stringify(item);
}

/** `target[index]`. Lists and tuples count from 1. */
export function select(context: Context, target: Item, index: Item): Item {
  if (is(target, 'array')) {
    return selectInArray(context, target, context.integer(index));
  }
  if (!is(target, 'list') && !is(target, 'tuple')) {
    return context.mismatch('an array or a list', target, 'there may be an index too many');
  }
  const bounds = { first: 1, size: target.items.length };
  return target.items[positionOf(context.integer(index), bounds, `the ${target.kind}`)];
}

/** `array[indices]`, with an index for each dimension. */
export function selectVariable(context: Context, array: ArrayItem, indices: readonly Item[]): Item {
  let position = 0;
  array.dimensions.forEach((dimension, axis) => {
    const index = context.integer(indices[axis]);
    position = position * dimension.size + positionOf(index, dimension, array.name);
  });
  return context.variable(array.firstVariable + position);
}

function selectInArray(context: Context, array: ArrayItem, index: number): Item {
  const [dimension, ...dimensions] = array.dimensions;
  const position = positionOf(index, dimension, array.name);
  const firstVariable = array.firstVariable + position * volumeOf(dimensions);
  return dimensions.length === 0
    ? context.variable(firstVariable)
    : { kind: 'array', name: `${array.name}[${index}]`, dimensions, firstVariable };
}

function positionOf(index: number, { first, size }: Omit<Range, 'kind'>, owner: string): number {
  if (index < first || index >= first + size) {
    refuse(
      `index ${index} is out of range for ${owner}`,
      `it must lie in ${first}..${first + size - 1}; 'where' can leave out the rounds at the edge`,
    );
  }
  return index - first;
}
