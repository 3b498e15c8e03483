import type { Value } from '../../problem/values.js';
import { suggest } from '../nearest.js';
import { refuse } from '../source.js';
import { overCases } from './cases.js';
import { partsOf } from './collections.js';
import type { Context } from './context.js';
import { is, isValue, type Cases, type Item, type TermItem } from './items.js';

/** A hint looks at only this many of a variable's values, which may be millions. */
const MOST_VALUES_CONSIDERED = 10_000;

/**
 * An integer may lie outside a domain, but a symbol that the other side can never be is a slip.
 * This takes the sides whole: a symbol that is only one of a lookup's cases compares by value.
 */
export function checkSymbols(context: Context, left: Item, right: Item): void {
  checkSymbolsOf(context, right, left);
  checkSymbolsOf(context, left, right);
}

export function checkTaken(context: Context, taker: TermItem | Cases, value: Value): void {
  if (!canTake(context, taker, value)) {
    const values = [...new Set(valuesOf(context, taker))];
    const name = is(taker, 'term') ? `'${context.names.nameOf(taker.variable)}'` : 'the other side';
    const listed = `its values are ${context.show({ kind: 'set', items: values })}`;
    const otherwise = values.length > 0 ? listed : undefined;
    refuse(
      `'${value}' is not a value of ${name}`,
      suggest(String(value), values.map(String)) ?? otherwise,
    );
  }
}

function checkSymbolsOf(context: Context, given: Item, rival: Item): void {
  if (typeof given === 'string' && (is(rival, 'term') || is(rival, 'cases'))) {
    checkTaken(context, rival, given);
  } else if (is(given, 'tuple')) {
    given.items.forEach((part, column) => {
      if (typeof part === 'string') {
        const facing = overCases(context, rival, (item) => partsOf(context, item, given)[column]);
        checkSymbolsOf(context, part, facing);
      }
    });
  }
}

function canTake(context: Context, taker: Item, value: Value): boolean {
  if (is(taker, 'cases')) {
    return taker.cases.some(({ item }) => canTake(context, item, value));
  }
  return is(taker, 'term') ? context.terms.valuesOf(taker).indexOf(value) >= 0 : taker === value;
}

function valuesOf(context: Context, taker: Item): Value[] {
  if (is(taker, 'cases')) {
    return taker.cases.flatMap(({ item }) => valuesOf(context, item));
  }
  return is(taker, 'term')
    ? context.terms.shiftedValues(taker, MOST_VALUES_CONSIDERED)
    : [taker].filter(isValue);
}
