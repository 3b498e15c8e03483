import { ALWAYS, NEVER, type FormulaRef } from '../../problem/formulas.js';
import type { VariableArray } from '../../problem/specification.js';
import type { Term } from '../../problem/terms.js';
import type { Value } from '../../problem/values.js';

/** What an expression evaluates to. A string is a symbol. */
export type Item = Value | Formula | TermItem | Sum | Cases | Collection | Mapping | OpenArray;
export type Collection = Range | Listing | ArrayItem;

/** A formula that is not constant. */
export interface Formula {
  readonly kind: 'formula';
  readonly formula: FormulaRef;
}

export interface TermItem extends Term {
  readonly kind: 'term';
}

export type Addend = number | Formula | TermItem | Sum;

/** `factor` times the total of the addends. Sums nest, so that each `+` takes constant time. */
export interface Sum {
  readonly kind: 'sum';
  readonly addends: readonly Addend[];
  readonly factor: number;
}

/** What depends on variables, as `price[engine]` does. Exactly one case holds, and none has cases. */
export interface Cases {
  readonly kind: 'cases';
  readonly cases: readonly Case[];
}

export interface Case {
  readonly when: FormulaRef;
  readonly item: Item;
}

export interface Range {
  readonly kind: 'range';
  readonly first: number;
  readonly size: number;
}

export interface Listing {
  readonly kind: 'tuple' | 'list' | 'set';
  readonly items: readonly Item[];
  /** For a set of constants or of tuples of them, the keys of its items. */
  readonly constantKeys?: ReadonlySet<unknown>;
  /** For a set, whether it dropped a repeat of something other than a constant. */
  readonly hasLostFormulas?: boolean;
}

/** `{key: value, ...}` */
export interface Mapping {
  readonly kind: 'map';
  readonly keys: Listing;
  /** By `keyOf` each key. */
  readonly values: ReadonlyMap<unknown, Item>;
}

/** A declared array or, when some indices have been given, a part of one. */
export interface ArrayItem extends VariableArray {
  readonly kind: 'array';
}

/** A name that was never declared, and whose elements are variables with names like `p[1]`. */
export interface OpenArray {
  readonly kind: 'open';
  readonly name: string;
}

export function isValue(item: Item): item is Value {
  return typeof item !== 'object';
}

export function is<Kind extends Exclude<Item, Value>['kind']>(
  item: Item,
  kind: Kind,
): item is Exclude<Item, Value> & { kind: Kind } {
  return typeof item === 'object' && item.kind === kind;
}

export function isLogical(item: Item): boolean {
  return typeof item === 'boolean' || is(item, 'formula');
}

export function isListing(item: Item): item is Listing {
  return typeof item === 'object' && 'items' in item;
}

export function isCollection(item: Item): item is Collection {
  return isListing(item) || is(item, 'range') || is(item, 'array');
}

export function itemOf(formula: FormulaRef): boolean | Formula {
  const isConstant = formula === ALWAYS || formula === NEVER;
  return isConstant ? formula === ALWAYS : { kind: 'formula', formula };
}
