import { not as negated, type FormulaRef } from '../../problem/formulas.js';
import type { Specification } from '../../problem/specification.js';
import { flattened } from '../checks.js';
import { Opaque } from '../opaque.js';
import { commonOwner, Recipe, recipeOf, type Formula } from './formula.js';
import type { Many } from './types.js';

/** True when all the formulas are. `and()` is true. */
export function and(...operands: Many<Formula>): Formula {
  return connect(flattened(operands), ({ formulas }, built) => formulas.and(built));
}

/** True when at least one of the formulas is. `or()` is false. */
export function or(...operands: Many<Formula>): Formula {
  return connect(flattened(operands), ({ formulas }, built) => formulas.or(built));
}

/** True when an odd number of the formulas are. */
export function xor(...operands: Many<Formula>): Formula {
  return connect(flattened(operands), ({ formulas }, built) => formulas.xor(built));
}

/** True when the formula is false. */
export function not(formula: Formula): Formula;
export function not(formula: Formula, extra?: unknown): Formula {
  refuseExtra(extra, 'not takes one formula');
  return connect([formula], (_, [operand]) => negated(operand));
}

/** True unless the premise is true and the conclusion false. */
export function implies(premise: Formula, conclusion: Formula): Formula;
export function implies(premise: Formula, conclusion: Formula, extra?: unknown): Formula {
  refuseExtra(extra, 'implies takes two formulas');
  return or(not(premise), recipeOf(conclusion));
}

/** True when both formulas are true or both are false. */
export function iff(left: Formula, right: Formula): Formula;
export function iff(left: Formula, right: Formula, extra?: unknown): Formula {
  refuseExtra(extra, 'iff takes two formulas');
  return connect([left, right], ({ formulas }, built) => formulas.iff(built[0], built[1]));
}

/** If, then, else: the second formula where the first is true, and the third where it is not. */
export function ite(condition: Formula, then: Formula, otherwise: Formula): Formula;
export function ite(
  condition: Formula,
  then: Formula,
  otherwise: Formula,
  extra?: unknown,
): Formula {
  refuseExtra(extra, 'ite takes three formulas');
  return connect([condition, then, otherwise], ({ formulas }, built) =>
    formulas.ite(built[0], built[1], built[2]),
  );
}

/** An operand too many would be dropped in silence. The index that `map` adds does no harm. */
function refuseExtra(extra: unknown, rule: string): void {
  if (extra instanceof Opaque) {
    throw new TypeError(`${rule}, but was also given ${extra}`);
  }
}

function connect(
  operands: readonly Formula[],
  combine: (specification: Specification, operands: FormulaRef[]) => FormulaRef,
): Formula {
  const recipes = operands.map(recipeOf);
  return new Recipe(commonOwner(recipes), recipes, combine);
}
