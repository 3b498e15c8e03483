import { ALWAYS, type FormulaRef } from '../../problem/formulas.js';
import type { LinearSum } from '../../problem/specification.js';
import { addMultiple, constantSum, exact } from '../../problem/sums.js';
import type { Var } from '../../problem/variables.js';
import { MAX_ITEMS } from '../limits.js';
import { refuse } from '../source.js';
import type { Context } from './context.js';
import { is, isCollection, type Addend, type Case, type Item } from './items.js';

/** A term is visited along with its offset, its factor and the sum that adds it. */
const STEPS_PER_TERM = 4;

/** A sum whose integer variables are not yet spelled out as atoms. */
interface Linear {
  /** None is zero. */
  readonly coefficients: Map<Var, number>;
  readonly rest: LinearSum;
}

export function addendOf(context: Context, item: Item): Addend {
  if (typeof item === 'number' || typeof item === 'boolean') {
    return Number(item);
  }
  const isInteger = is(item, 'term') && context.terms.valuesOf(item).numeric;
  if (isInteger || is(item, 'formula') || is(item, 'sum')) {
    return item;
  }
  if (is(item, 'cases')) {
    return sumOf(item.cases.flatMap((each) => addendsIn(context, each)));
  }
  return context.mismatch('an integer', item, mendAddend(item));
}

export function add(context: Context, leftItem: Item, rightItem: Item): Addend {
  const left = addendOf(context, leftItem);
  const right = addendOf(context, rightItem);
  if (typeof left === 'number') {
    return shift(right, left);
  }
  return typeof right === 'number' ? shift(left, right) : sumOf([left, right]);
}

export function subtract(context: Context, left: Item, right: Item): Addend {
  return add(context, addendOf(context, left), multiply(context, -1, right));
}

export function total(context: Context, items: readonly Item[]): Addend {
  return items.reduce<Addend>((sum, item) => add(context, sum, item), 0);
}

export function multiply(context: Context, leftItem: Item, rightItem: Item): Addend {
  const left = addendOf(context, leftItem);
  const right = addendOf(context, rightItem);
  if (typeof left === 'number') {
    return scale(right, left);
  }
  if (typeof right === 'number') {
    return scale(left, right);
  }
  return refuse(
    'a product of variables is not supported',
    "one factor must be a constant; for Booleans, write '&'",
  );
}

/** Rounds down. */
export function divide(context: Context, left: Item, right: Item): number {
  const remainder = modulo(context, left, right);
  return Number((BigInt(context.integer(left)) - BigInt(remainder)) / BigInt(right as number));
}

/** Takes the sign of the divisor. */
export function modulo(context: Context, left: Item, right: Item): number {
  const dividend = context.integer(left);
  const divisor = context.integer(right);
  if (divisor === 0) {
    refuse('division by zero');
  }
  const remainder = withoutNegativeZero(dividend % divisor);
  return Math.sign(remainder) === -Math.sign(divisor) ? remainder + divisor : remainder;
}

export function linearOf(context: Context, whole: Addend): Linear {
  const coefficients = new Map<Var, number>();
  const rest = constantSum(0);
  const pending = [{ addend: whole, factor: 1 }];
  let steps = 0;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { addend, factor } = next;
    if (++steps > STEPS_PER_TERM * MAX_ITEMS) {
      refuse(`a sum has more than ${MAX_ITEMS} terms, which is the limit`);
    }
    if (typeof addend === 'number') {
      rest.constant = exact(rest.constant + exact(factor * addend));
    } else if (addend.kind === 'formula') {
      rest.formulas.push(addend.formula);
      rest.weights.push(factor);
    } else if (addend.kind === 'term') {
      coefficients.set(addend.variable, exact((coefficients.get(addend.variable) ?? 0) + factor));
      pending.push({ addend: addend.offset, factor });
    } else {
      for (const part of addend.addends.toReversed()) {
        pending.push({ addend: part, factor: exact(factor * addend.factor) });
      }
    }
  }
  context.ticks += steps;
  for (const [variable, coefficient] of coefficients) {
    if (coefficient === 0) {
      coefficients.delete(variable);
    }
  }
  return { coefficients, rest };
}

/** The sum over atoms and formulas. It takes over `rest`. */
export function spellOut(context: Context, { coefficients, rest }: Linear): LinearSum {
  for (const [variable, coefficient] of coefficients) {
    context.checkSize(context.names.valuesOf(variable).size);
    addMultiple(rest, context.terms.sumOf({ variable, offset: 0 }), coefficient);
  }
  return rest;
}

/** Addends that come to the case's item when it holds, and else to 0. */
function addendsIn(context: Context, { when, item }: Case): Addend[] {
  const sum = spellOut(context, linearOf(context, addendOf(context, item)));
  const part = (formula: FormulaRef, weight: number): Addend =>
    scale({ kind: 'formula', formula: context.formulas.and([when, formula]) }, weight);
  context.checkSize(sum.formulas.length);
  return [
    part(ALWAYS, sum.constant),
    ...sum.formulas.map((formula, index) => part(formula, sum.weights[index])),
  ];
}

function mendAddend(item: Item): string {
  if (is(item, 'map')) {
    return 'pick an entry with [...]';
  }
  return isCollection(item)
    ? 'pick an element with [...], add them with sum(...), or filter as in {x for x in s where x not in t}'
    : 'order and arithmetic need integers; a map such as {low: 1, high: 2} can number symbols';
}

function shift(addend: Addend, amount: number): Addend {
  if (typeof addend === 'number') {
    return exact(addend + amount);
  }
  if (addend.kind === 'term') {
    return { kind: 'term', variable: addend.variable, offset: exact(addend.offset + amount) };
  }
  return sumOf([addend, amount]);
}

function scale(addend: Addend, factor: number): Addend {
  if (typeof addend === 'number') {
    return withoutNegativeZero(exact(addend * factor));
  }
  return factor === 1 && addend.kind === 'term' ? addend : sumOf([addend], factor);
}

function sumOf(addends: readonly Addend[], factor = 1): Addend {
  return { kind: 'sum', addends, factor };
}

function withoutNegativeZero(number: number): number {
  return number === 0 ? 0 : number;
}
