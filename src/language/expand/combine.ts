import { not } from '../../problem/formulas.js';
import type { Relation } from '../../problem/sums.js';
import { Op } from '../program.js';
import { add, divide, modulo, multiply, subtract } from './arithmetic.js';
import { overCases, overValues } from './cases.js';
import { rangeOf } from './collections.js';
import { compare, isMember } from './comparisons.js';
import type { Context } from './context.js';
import { is, itemOf, type Item } from './items.js';

const RELATIONS: Partial<Record<Op, Relation>> = {
  [Op.Equal]: '=',
  [Op.NotEqual]: '!=',
  [Op.Less]: '<',
  [Op.AtMost]: '<=',
  [Op.Greater]: '>',
  [Op.AtLeast]: '>=',
};

/** Applies a binary operator that is no connective. */
export function combine(context: Context, left: Item, op: Op, right: Item): Item {
  // Beside a constant, cases stay cases, which unlike a sum can be divided or used as an index.
  if (is(left, 'cases') && typeof right === 'number') {
    return overCases(context, left, (item) => combine(context, item, op, right));
  }
  if (typeof left === 'number' && is(right, 'cases')) {
    return overCases(context, right, (item) => combine(context, left, op, item));
  }
  switch (op) {
    case Op.Add:
      return add(context, left, right);
    case Op.Subtract:
      return subtract(context, left, right);
    case Op.Multiply:
      return multiply(context, left, right);
    case Op.Divide:
      return overValues(context, left, (dividend) => divide(context, dividend, right));
    case Op.Modulo:
      return overValues(context, left, (dividend) => modulo(context, dividend, right));
    case Op.Range:
      return rangeOf(context, left, right);
    case Op.In:
      return itemOf(isMember(context, left, right));
    case Op.NotIn:
      return itemOf(not(isMember(context, left, right)));
    default:
      return itemOf(compare(context, left, RELATIONS[op] as Relation, right));
  }
}
