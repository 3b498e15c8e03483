import { ALWAYS, NEVER, not, type FormulaRef } from '../../problem/formulas.js';
import { compareSum, exact, type Relation } from '../../problem/sums.js';
import type { Term } from '../../problem/terms.js';
import type { Value } from '../../problem/values.js';
import { linearOf, spellOut, subtract } from './arithmetic.js';
import { relateCases } from './cases.js';
import { collectionOf, partsOf, spread } from './collections.js';
import type { Context } from './context.js';
import {
  is,
  isListing,
  isLogical,
  isValue,
  type Addend,
  type Item,
  type TermItem,
} from './items.js';
import { isConstant, keyOf } from './sets.js';
import { checkSymbols, checkTaken } from './symbols.js';

/** Ordering two variables takes, for each value, an atom, two thresholds and an implication. */
const PARTS_PER_ORDERED_VALUE = 4;

export function compare(context: Context, left: Item, relation: Relation, right: Item): FormulaRef {
  if (relation === '=' || relation === '!=') {
    const equal = equals(context, left, right);
    return relation === '=' ? equal : not(equal);
  }
  const order = (_: Context, first: Item, second: Item): FormulaRef =>
    compareWithZero(context, subtract(context, first, second), relation);
  // Case by case, a sum would be repeated in each.
  return is(left, 'sum') || is(right, 'sum')
    ? order(context, left, right)
    : relateCases(context, left, right, order);
}

export function isMember(context: Context, item: Item, collection: Item): FormulaRef {
  const formula = relateCases(context, item, collection, isPlainMember);
  if (isListing(collection) && !(collection.constantKeys && isConstant(item))) {
    collection.items.forEach((member) => checkSymbols(context, item, member));
  } else if (is(collection, 'array') && typeof item === 'string') {
    spread(context, [collection]).forEach((member) => checkSymbols(context, item, member));
  }
  return formula;
}

function isPlainMember(context: Context, item: Item, given: Item): FormulaRef {
  const { formulas, terms } = context;
  const collection = collectionOf(context, given);
  if (collection.kind === 'range') {
    const { first, size } = collection;
    const isInside = (value: Value): boolean =>
      typeof value === 'number' && value >= first && value < first + size;
    if (is(item, 'term')) {
      return satisfies(context, item, isInside);
    }
    if (typeof item === 'string') {
      return NEVER;
    }
    const atLeastFirst = compare(context, item, '>=', first);
    return formulas.and([atLeastFirst, compare(context, item, '<', first + size)]);
  }
  const keys = collection.kind === 'set' ? collection.constantKeys : undefined;
  if (keys && isConstant(item)) {
    return keys.has(keyOf(item)) ? ALWAYS : NEVER;
  }
  const members = spread(context, [collection]);
  if (is(item, 'term') && members.every(isValue)) {
    const values = new Set(members.map((member) => valueFor(context, item, member)));
    return satisfies(context, item, (value) => values.has(value));
  }
  if (is(item, 'tuple') && item.items.every(isTerm) && members.every(isConstant)) {
    const columns = item.items;
    const rows = members.map((member) =>
      partsOf(context, member, item).map((value, column) =>
        valueFor(context, columns[column], value as Value),
      ),
    );
    return terms.table(columns, rows);
  }
  return formulas.or(members.map((member) => relateCases(context, item, member, plainEquals)));
}

/** Variables, with or without offsets, make one constraint. Anything else is compared in pairs. */
export function allDifferent(context: Context, items: readonly Item[]): FormulaRef {
  const terms = items.filter(isTerm);
  const others = items.filter((item) => !isTerm(item));
  context.checkSize(terms.reduce((size, term) => size + context.terms.valuesOf(term).size, 0));
  context.checkSize(others.length * items.length);
  const pairs = others.flatMap((item, index) =>
    [...terms, ...others.slice(0, index)].map((rival) => not(equals(context, item, rival))),
  );
  return context.formulas.and([context.terms.allDifferent(terms), ...pairs]);
}

function equals(context: Context, left: Item, right: Item): FormulaRef {
  const formula = relateCases(context, left, right, plainEquals);
  checkSymbols(context, left, right);
  return formula;
}

function plainEquals(context: Context, left: Item, right: Item): FormulaRef {
  if (is(left, 'tuple')) {
    const parts = partsOf(context, right, left);
    return context.formulas.and(
      left.items.map((part, index) => relateCases(context, part, parts[index], scalarEquals)),
    );
  }
  return scalarEquals(context, left, right);
}

function scalarEquals(context: Context, left: Item, right: Item): FormulaRef {
  if (isTerm(left) && isTerm(right)) {
    return context.terms.compare(left, '=', right);
  }
  if (isTerm(left) && isValue(right)) {
    return context.terms.equals(left, valueFor(context, left, right));
  }
  if (isValue(left) && isTerm(right)) {
    return scalarEquals(context, right, left);
  }
  if (isLogical(left) && isLogical(right)) {
    return context.formulas.iff(context.formula(left), context.formula(right));
  }
  if (isValue(left) && isValue(right) && !isLogical(left) && !isLogical(right)) {
    return left === right ? ALWAYS : NEVER;
  }
  return compareWithZero(context, subtract(context, left, right), '=');
}

/** A difference of two variables, or just one, has a better form than a sum over their atoms. */
function compareWithZero(context: Context, addend: Addend, relation: Relation): FormulaRef {
  if (typeof addend === 'number') {
    return holds(addend, relation) ? ALWAYS : NEVER;
  }
  const linear = linearOf(context, addend);
  const { constant, formulas } = linear.rest;
  const parts = formulas.length === 0 ? [...linear.coefficients] : [];
  if (parts.length === 1) {
    const [[variable, coefficient]] = parts;
    return satisfies(context, { variable, offset: 0 }, (value) =>
      holds(exact(exact(coefficient * (value as number)) + constant), relation),
    );
  }
  if (parts.length === 2 && parts[0][1] * parts[1][1] === -1) {
    const [[added], [subtracted]] = parts[0][1] > 0 ? parts : parts.toReversed();
    const left = { variable: added, offset: constant };
    if (relation !== '=' && relation !== '!=') {
      const values = context.names.valuesOf(added).size + context.names.valuesOf(subtracted).size;
      context.checkSize(PARTS_PER_ORDERED_VALUE * values);
    }
    return context.terms.compare(left, relation, { variable: subtracted, offset: 0 });
  }
  return compareSum(context.formulas, spellOut(context, linear), relation);
}

/** Whether `number relation 0`. */
function holds(number: number, relation: Relation): boolean {
  if (number === 0) {
    return relation === '=' || relation === '<=' || relation === '>=';
  }
  return relation === '!=' || relation.startsWith(number < 0 ? '<' : '>');
}

function satisfies(context: Context, term: Term, test: (value: Value) => boolean): FormulaRef {
  context.checkSize(context.terms.valuesOf(term).size);
  return context.terms.satisfies(term, test);
}

/** Beside an integer variable, true is 1 and false 0. */
function valueFor(context: Context, term: TermItem, value: Value): Value {
  if (typeof value !== 'boolean') {
    return value;
  }
  if (context.terms.valuesOf(term).numeric) {
    return Number(value);
  }
  checkTaken(context, term, value);
  return value;
}

function isTerm(item: Item): item is TermItem {
  return is(item, 'term');
}
