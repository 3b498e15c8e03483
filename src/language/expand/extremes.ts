import { NEVER, not, type FormulaRef } from '../../problem/formulas.js';
import { refuse } from '../source.js';
import { addendOf, multiply } from './arithmetic.js';
import { casesOf, joinCases, overCases, overValues } from './cases.js';
import { compare } from './comparisons.js';
import type { Context } from './context.js';
import type { Case, Item } from './items.js';

type Extreme = 'min' | 'max';

export function absolute(context: Context, given: Item): Item {
  return overValues(context, given, (item) =>
    extreme(context, 'max', [item, multiply(context, -1, item)]),
  );
}

export function extreme(context: Context, name: Extreme, given: readonly Item[]): Item {
  if (given.length === 0) {
    refuse(`${name} needs at least one integer`);
  }
  const items = given.map((each) => overCases(context, each, (item) => addendOf(context, item)));
  if (items.every((item) => typeof item === 'number')) {
    return items.reduce((best, item) => Math[name](best, item));
  }
  const choices = items.map((item) => casesOf(overValues(context, item, (value) => value)));
  return choices.every((cases) => cases.every(({ item }) => typeof item === 'number'))
    ? furthestValue(context, name, contenders(name, choices))
    : items.reduce((best, item) => furtherOfTwo(context, name, best, item));
}

/** Leaves out the values that some item always outdoes, which an index or a divisor would trip on. */
function contenders(name: Extreme, choices: readonly (readonly Case[])[]): Case[] {
  const reach = ({ item }: Case): number => (name === 'max' ? Number(item) : -Number(item));
  const assured = choices
    .map((cases) => cases.reduce((least, each) => Math.min(least, reach(each)), Infinity))
    .reduce((most, least) => Math.max(most, least));
  return choices.flat().filter((each) => reach(each) >= assured);
}

/** Each value is the result if some item has it, and none has one further out. */
function furthestValue(context: Context, name: Extreme, cases: readonly Case[]): Item {
  const { formulas } = context;
  const direction = name === 'max' ? -1 : 1;
  const sorted = cases.toSorted(
    (one, other) => direction * (Number(one.item) - Number(other.item)),
  );
  const results: Case[] = [];
  let further = NEVER;
  let takers: FormulaRef[] = [];
  sorted.forEach(({ when, item }, rank) => {
    takers.push(when);
    if (sorted.at(rank + 1)?.item !== item) {
      const taken = formulas.or(takers);
      results.push({ when: formulas.and([taken, not(further)]), item });
      further = formulas.or([further, taken]);
      takers = [];
    }
  });
  return joinCases(context, results);
}

function furtherOfTwo(context: Context, name: Extreme, first: Item, second: Item): Item {
  const firstWins = compare(context, first, name === 'max' ? '>=' : '<=', second);
  return joinCases(context, [
    { when: firstWins, item: first },
    { when: not(firstWins), item: second },
  ]);
}
