import { ALWAYS, NEVER, not, type FormulaRef } from '../../problem/formulas.js';
import { refuse } from '../source.js';
import { addendOf, multiply } from './arithmetic.js';
import { joinCases, overCases, overValues } from './cases.js';
import { compare } from './comparisons.js';
import type { Context } from './context.js';
import { is, type Case, type Item } from './items.js';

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
  const cases = items.flatMap((item) => casesOf(overValues(context, item, (value) => value)));
  return cases.every(({ item }) => typeof item === 'number')
    ? furthestValue(context, name, cases)
    : items.reduce((best, item) => furtherOfTwo(context, name, best, item));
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

function casesOf(item: Item): readonly Case[] {
  return is(item, 'cases') ? item.cases : [{ when: ALWAYS, item }];
}
