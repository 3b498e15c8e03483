import { not } from '../../problem/formulas.js';
import type { Relation } from '../../problem/sums.js';
import { Op } from '../program.js';
import { add, divide, modulo, multiply, subtract } from './arithmetic.js';
import { rangeOf } from './collections.js';
import { compare, isMember } from './comparisons.js';
import type { Context } from './context.js';
import { itemOf, type Item } from './items.js';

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
  switch (op) {
    case Op.Add:
      return add(context, left, right);
    case Op.Subtract:
      return subtract(context, left, right);
    case Op.Multiply:
      return multiply(context, left, right);
    case Op.Divide:
      return divide(context, left, right);
    case Op.Modulo:
      return modulo(context, left, right);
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
