import { not, type FormulaRef } from '../../problem/formulas.js';
import type { Relation } from '../../problem/sums.js';
import type { FunctionName } from '../program.js';
import { refuse } from '../source.js';
import { total } from './arithmetic.js';
import { joinCases, overCases } from './cases.js';
import { collectionOf, sizeOf, spread } from './collections.js';
import { compare } from './comparisons.js';
import type { Context } from './context.js';
import { distinct } from './distinct.js';
import { absolute, extreme } from './extremes.js';
import { is, isLogical, itemOf, type Item } from './items.js';
import { checkNoneLost, isConstant } from './sets.js';

const BLIND_TO_REPEATS: readonly FunctionName[] = ['and', 'or', 'min', 'max'];

/** Functions of any number of arguments take the elements of an array, a list or a set. */
export function call(
  context: Context,
  name: FunctionName,
  given: readonly Item[],
  hasLoop: boolean,
): Item {
  const formulas = context.formulas;
  if (!BLIND_TO_REPEATS.includes(name)) {
    given.forEach(checkNoneLost);
  }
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
      return distinct(context, given, hasLoop);
    case 'abs':
      return absolute(context, withArity(name, 1, given)[0]);
    case 'min':
    case 'max':
      return extreme(context, name, spread(context, given));
    case 'size':
      return overCases(context, withArity(name, 1, given)[0], (item) =>
        sizeOf(collectionOf(context, item)),
      );
    case 'keys': {
      const [map] = withArity(name, 1, given);
      return is(map, 'map') ? map.keys : context.mismatch('a map', map, 'write {a: 1, b: 2}');
    }
  }
}

export function formulasOf(context: Context, given: readonly Item[]): FormulaRef[] {
  return spread(context, given).map((item) => context.formula(item));
}

function withArity(name: FunctionName, arity: number, given: readonly Item[]): readonly Item[] {
  if (given.length !== arity) {
    refuse(`${name} takes ${arity} argument${arity === 1 ? '' : 's'}, not ${given.length}`);
  }
  return given;
}

function choose(context: Context, [test, then, otherwise]: readonly Item[]): Item {
  if (typeof test === 'boolean') {
    return test ? then : otherwise;
  }
  const condition = context.formula(test);
  const isFormula = (item: Item): boolean => isLogical(item) || is(item, 'list');
  if (isFormula(then) && isFormula(otherwise)) {
    const [first, second] = [then, otherwise].map((item) => context.formula(item));
    return itemOf(context.formulas.ite(condition, first, second));
  }
  return joinCases(context, [
    { when: condition, item: then },
    { when: not(condition), item: otherwise },
  ]);
}

function count(context: Context, given: readonly Item[]): Item {
  const items = spread(context, given);
  const constant = items.find(isConstant);
  if (constant !== undefined) {
    const hint = 'count(...) counts true formulas, size(...) elements, and sum(...) adds integers';
    context.mismatch('a formula', constant, hint);
  }
  const formulas = items.map((item) => itemOf(context.formula(item)));
  return total(context, formulas);
}

function bound(context: Context, name: string, relation: Relation, given: readonly Item[]): Item {
  const limit = given.at(0);
  if (typeof limit !== 'number') {
    refuse(`${name} takes a constant integer first`, `write it as in ${name}(1, a, b, c)`);
  }
  return itemOf(compare(context, count(context, given.slice(1)), relation, limit));
}
