import type { FormulaRef } from '../../problem/formulas.js';
import type { Relation } from '../../problem/sums.js';
import type { FunctionName } from '../program.js';
import { refuse } from '../source.js';
import { add, multiply, subtract, total } from './arithmetic.js';
import { spread } from './collections.js';
import { allDifferent, compare } from './comparisons.js';
import type { Context } from './context.js';
import { is, isCollection, itemOf, type Collection, type Item } from './items.js';

/** Functions of any number of arguments take the elements of an array, a list or a set. */
export function call(context: Context, name: FunctionName, given: readonly Item[]): Item {
  const formulas = context.formulas;
  switch (name) {
    case 'and':
    case 'or':
    case 'xor':
      return itemOf(formulas[name](formulasOf(context, given)));
    case 'implies':
    case 'iff': {
      const [left, right] = withArity(name, 2, given);
      return itemOf(formulas[name](context.formula(left), context.formula(right)));
    }
    case 'ite':
      return choose(context, withArity(name, 3, given));
    case 'count':
      return count(context, given);
    case 'sum':
      return total(context, spread(context, given));
    case 'atmost':
      return bound(context, name, '<=', given);
    case 'atleast':
      return bound(context, name, '>=', given);
    case 'exactly':
      return bound(context, name, '=', given);
    case 'alldifferent':
      return itemOf(allDifferent(context, membersOf(context, given)));
    case 'abs':
      return Math.abs(context.integer(withArity(name, 1, given)[0]));
    case 'min':
    case 'max':
      return extreme(context, name, spread(context, given));
  }
}

export function formulasOf(context: Context, given: readonly Item[]): FormulaRef[] {
  return spread(context, given).map((item) => context.formula(item));
}

/** Tuples stay whole, and differ if any of their parts do. */
function membersOf(context: Context, given: readonly Item[]): readonly Item[] {
  if (given.length === 1 && is(given[0], 'tuple')) {
    refuse('alldifferent has only one tuple to compare', 'leave out the inner parentheses');
  }
  const opens = (item: Item): item is Collection => isCollection(item) && !is(item, 'tuple');
  return spread(context, given, opens);
}

function withArity(name: FunctionName, arity: number, given: readonly Item[]): readonly Item[] {
  if (given.length !== arity) {
    refuse(`${name} takes ${arity} argument${arity === 1 ? '' : 's'}, not ${given.length}`);
  }
  return given;
}

function choose(context: Context, given: readonly Item[]): Item {
  if (typeof given[0] === 'boolean') {
    return given[given[0] ? 1 : 2];
  }
  if (typeof given[1] === 'number') {
    const condition = itemOf(context.formula(given[0]));
    const otherwise = context.integer(given[2]);
    return add(
      context,
      otherwise,
      multiply(context, subtract(context, given[1], otherwise), condition),
    );
  }
  const [condition, then, otherwise] = given.map((item) => context.formula(item));
  return itemOf(context.formulas.ite(condition, then, otherwise));
}

function count(context: Context, given: readonly Item[]): Item {
  return total(context, formulasOf(context, given).map(itemOf));
}

function bound(context: Context, name: string, relation: Relation, given: readonly Item[]): Item {
  const limit = given.at(0);
  if (typeof limit !== 'number') {
    refuse(`${name} takes a constant integer first`, `write it as in ${name}(1, a, b, c)`);
  }
  return itemOf(compare(context, count(context, given.slice(1)), relation, limit));
}

function extreme(context: Context, name: 'min' | 'max', items: readonly Item[]): number {
  if (items.length === 0) {
    refuse(`${name} needs at least one integer`);
  }
  const integers = items.map((item) => context.integer(item));
  return integers.reduce((best, integer) => Math[name](best, integer));
}
