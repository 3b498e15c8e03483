import { refuse } from '../source.js';
import { spread } from './collections.js';
import type { Context } from './context.js';
import { is, isListing, type Item, type Listing, type Mapping, type Range } from './items.js';

/** Keeps the first of equal items, and opens ranges: `{1..3, 7}` has four items. */
export function setOf(context: Context, given: readonly Item[]): Range | Listing {
  if (given.length === 1 && is(given[0], 'range')) {
    return given[0];
  }
  const byKey = new Map<unknown, Item>();
  let hasLostFormulas = false;
  for (const item of spread(context, given, (item) => is(item, 'range'))) {
    const key = keyOf(item);
    hasLostFormulas ||= byKey.has(key) && !(isListing(item) ? item.items : [item]).every(isPlain);
    byKey.set(key, item);
  }
  const items = [...byKey.values()];
  const constantKeys = items.every(isConstant) ? new Set(byKey.keys()) : undefined;
  return { kind: 'set', items, constantKeys, hasLostFormulas };
}

/** For uses in which a repeat would count. Whether the writer meant it to, nobody can tell. */
export function checkNoneLost(item: Item): void {
  if (is(item, 'cases')) {
    item.cases.forEach((each) => checkNoneLost(each.item));
  }
  if (is(item, 'set') && item.hasLostFormulas) {
    refuse(
      'this set has equal formulas or variables, and would count them only once',
      'to count each, use a list: [...]',
    );
  }
}

/** Takes keys and values in turn. */
export function mapOf(context: Context, given: readonly Item[]): Mapping {
  const values = new Map<unknown, Item>();
  const keys = given.filter((_, position) => position % 2 === 0);
  keys.forEach((key, entry) => {
    if (!isConstant(key)) {
      context.mismatch('an integer, a symbol or a tuple of them as a key', key);
    }
    if (values.has(keyOf(key))) {
      refuse(`the map has two entries for ${context.show(key)}`, 'remove one');
    }
    values.set(keyOf(key), given[2 * entry + 1]);
  });
  const constantKeys = new Set(values.keys());
  return { kind: 'map', keys: { kind: 'set', items: keys, constantKeys }, values };
}

/** Whether it is an integer, a symbol or a tuple of them. */
export function isConstant(item: Item): boolean {
  return is(item, 'tuple') ? item.items.every(isPlain) : isPlain(item);
}

/** Equal items have equal keys. */
export function keyOf(item: Item): unknown {
  if (!isListing(item)) {
    return typeof item === 'number' ? item : flatKeyOf(item);
  }
  const keys = item.items.map(flatKeyOf);
  return `${item.kind} ${(item.kind === 'set' ? keys.sort() : keys).join()}`;
}

/** `true` is left out, since it equals 1 as well, and may be what a formula came to. */
function isPlain(item: Item): boolean {
  return typeof item === 'number' || typeof item === 'string';
}

function flatKeyOf(item: Item): string {
  if (isListing(item) || is(item, 'sum') || is(item, 'cases') || is(item, 'map')) {
    refuse(
      'a set cannot hold sums, values that depend on variables, maps, or collections of collections',
      'use a list: [...]',
    );
  }
  return JSON.stringify(item);
}
