import { refuse } from '../source.js';
import { casesOf, overCases } from './cases.js';
import { sizeOf, spread } from './collections.js';
import { allDifferent } from './comparisons.js';
import type { Context } from './context.js';
import { is, isCollection, itemOf, type Collection, type Item } from './items.js';

/** `alldifferent`. Tuples stay whole, and differ if any of their parts do. */
export function distinct(context: Context, given: readonly Item[], hasLoop: boolean): Item {
  if (!hasLoop && given.length === 1 && outcomesOf(given[0]).some((item) => is(item, 'tuple'))) {
    refuse('alldifferent has only one tuple to compare', 'leave out the inner parentheses');
  }
  const varying = given.filter(isVaryingCollection);
  if (varying.length > 0) {
    const combinations = varying.reduce<number>((count, item) => count * casesOf(item).length, 1);
    context.checkSize(combinations * given.reduce<number>((sum, item) => sum + widthOf(item), 0));
  }
  return distinctByCases(context, given);
}

/** A collection that depends on variables, as the row `cell[r]` does, is opened in each case. */
function distinctByCases(context: Context, given: readonly Item[]): Item {
  const varying = given.findIndex(isVaryingCollection);
  if (varying >= 0) {
    return overCases(context, given[varying], (item) =>
      distinctByCases(context, given.with(varying, item)),
    );
  }
  const members = spread(context, given, opens);
  members.forEach((member) => checkMember(context, member));
  return itemOf(allDifferent(context, members));
}

/** A lone member is compared with nothing, so no comparison would refuse it. */
function checkMember(context: Context, member: Item): void {
  for (const item of outcomesOf(member)) {
    if (is(item, 'map')) {
      context.mismatch('a value to compare', item, 'list its entries: m[k] for k in keys(m)');
    }
    if (opens(item) || is(item, 'open')) {
      context.mismatch('a value to compare', item, "list its elements, with 'for'");
    }
  }
}

function opens(item: Item): item is Collection {
  return isCollection(item) && !is(item, 'tuple');
}

function isVaryingCollection(item: Item): boolean {
  return is(item, 'cases') && outcomesOf(item).some(opens);
}

/** The most members that the argument can stand for. */
function widthOf(given: Item): number {
  return outcomesOf(given)
    .filter(opens)
    .reduce((most, collection) => Math.max(most, sizeOf(collection)), 1);
}

function outcomesOf(given: Item): Item[] {
  return casesOf(given).map(({ item }) => item);
}
