import { ALWAYS, NEVER, type FormulaRef } from '../../problem/formulas.js';
import type { Context } from './context.js';
import { is, isLogical, itemOf, type Case, type Item } from './items.js';

/** The item that is each case's when that case holds. Exactly one of them must. */
export function joinCases(context: Context, given: readonly Case[]): Item {
  const { formulas } = context;
  const conditions = new Map<Item, FormulaRef[]>();
  for (const { when, item } of given.flatMap((each) => flatten(context, each))) {
    if (when !== NEVER) {
      const alike = conditions.get(item) ?? [];
      alike.push(when);
      conditions.set(item, alike);
    }
  }
  const cases = Array.from(conditions, ([item, alike]) => ({ when: formulas.or(alike), item }));
  // A symbol stays a case even alone, or a comparison would take it for a written one.
  if (cases.length === 1 && typeof cases[0].item !== 'string') {
    return cases[0].item;
  }
  if (cases.every(({ item }) => isLogical(item))) {
    const rules = cases.map(({ when, item }) => formulas.implies(when, context.formula(item)));
    return itemOf(formulas.and(rules));
  }
  return { kind: 'cases', cases };
}

/** Applies the operation in each of the item's cases, if it has any. */
export function overCases(context: Context, given: Item, operate: (item: Item) => Item): Item {
  if (!is(given, 'cases')) {
    return operate(given);
  }
  const results = given.cases.map(({ when, item }) => ({ when, item: operate(item) }));
  return joinCases(context, results);
}

/** Like `overCases`, but a variable too is taken value by value. */
export function overValues(context: Context, given: Item, operate: (item: Item) => Item): Item {
  const { terms } = context;
  return overCases(context, given, (item) => {
    if (!is(item, 'term')) {
      return operate(item);
    }
    context.checkSize(terms.valuesOf(item).size);
    const results = terms
      .shiftedValues(item)
      .map((value) => ({ when: terms.equals(item, value), item: operate(value) }));
    return joinCases(context, results);
  });
}

/** The formula that the two items are related, whichever of their cases hold. */
export function relateCases(
  context: Context,
  left: Item,
  right: Item,
  relate: (context: Context, left: Item, right: Item) => FormulaRef,
): FormulaRef {
  if (!is(left, 'cases') && !is(right, 'cases')) {
    return relate(context, left, right);
  }
  context.checkSize(casesOf(left).length * casesOf(right).length);
  const related = overCases(context, left, (first) =>
    overCases(context, right, (second) => itemOf(relate(context, first, second))),
  );
  return context.formula(related);
}

export function casesOf(item: Item): readonly Case[] {
  return is(item, 'cases') ? item.cases : [{ when: ALWAYS, item }];
}

function flatten(context: Context, outer: Case): Case[] {
  context.checkSize(casesOf(outer.item).length);
  if (!is(outer.item, 'cases')) {
    return [outer];
  }
  return outer.item.cases.map(({ when, item }) => ({
    when: context.formulas.and([outer.when, when]),
    item,
  }));
}
