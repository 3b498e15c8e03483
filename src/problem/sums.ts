import { InputError } from '../base/errors.js';
import { ALWAYS, isNegated, NEVER, not, type FormulaRef, type Formulas } from './formulas.js';
import type { LinearSum } from './specification.js';

export type Relation = '=' | '!=' | '<' | '<=' | '>' | '>=';

export function constantSum(constant: number): LinearSum {
  return { formulas: [], weights: [], constant };
}

/** How many of the formulas hold. */
export function countOf(formulas: readonly FormulaRef[]): LinearSum {
  return { formulas: [...formulas], weights: formulas.map(() => 1), constant: 0 };
}

/** Adds `factor * addend` to the sum, in place. */
export function addMultiple(sum: LinearSum, addend: LinearSum, factor: number): void {
  const count = addend.formulas.length;
  for (let index = 0; index < count; index++) {
    sum.formulas.push(addend.formulas[index]);
    sum.weights.push(exact(factor * addend.weights[index]));
  }
  sum.constant = exact(sum.constant + exact(factor * addend.constant));
}

/** An equal sum whose weights are positive, and whose formulas are distinct and not constant. */
export function normalizeSum(sum: LinearSum): LinearSum {
  const normal = constantSum(sum.constant);
  const weights = new Map<FormulaRef, number>();
  sum.formulas.forEach((formula, index) => {
    let weight = sum.weights[index];
    if (isNegated(formula)) {
      normal.constant = exact(normal.constant + weight);
      weight = -weight;
    }
    const plain = isNegated(formula) ? not(formula) : formula;
    weights.set(plain, exact((weights.get(plain) ?? 0) + weight));
  });
  for (const [formula, weight] of weights) {
    if (formula === ALWAYS || weight < 0) {
      normal.constant = exact(normal.constant + weight);
    }
    if (formula !== ALWAYS && weight !== 0) {
      normal.formulas.push(weight > 0 ? formula : not(formula));
      normal.weights.push(Math.abs(weight));
    }
  }
  // Every value that the sum can take must be exact too.
  exact(normal.constant + exact(totalOf(normal.weights)));
  return normal;
}

/** The formula `sum relation 0`. */
export function compareSum(formulas: Formulas, sum: LinearSum, relation: Relation): FormulaRef {
  const normal = normalizeSum(sum);
  const reaches = (least: number): FormulaRef => atLeast(formulas, normal, least);
  switch (relation) {
    case '>=':
      return reaches(0);
    case '>':
      return reaches(1);
    case '<':
      return not(reaches(0));
    case '<=':
      return not(reaches(1));
    case '=':
      return formulas.and([reaches(0), not(reaches(1))]);
    case '!=':
      return formulas.or([not(reaches(0)), reaches(1)]);
  }
}

function atLeast(formulas: Formulas, normal: LinearSum, least: number): FormulaRef {
  const { formulas: operands, weights } = normal;
  const bound = least - normal.constant;
  const slack = totalOf(weights) - bound;
  if (bound <= 0) {
    return ALWAYS;
  }
  if (slack < 0) {
    return NEVER;
  }
  if (weights.every((weight) => weight >= bound)) {
    return formulas.or(operands);
  }
  if (weights.every((weight) => weight > slack)) {
    return formulas.and(operands);
  }
  return formulas.constraint({ kind: 'atLeast', weights, bound }, operands);
}

export function totalOf(weights: readonly number[]): number {
  return weights.reduce((total, weight) => total + weight, 0);
}

/** The number itself, unless it is too large to trust. */
export function exact(number: number): number {
  if (!Number.isSafeInteger(number)) {
    throw new InputError({
      message: 'a sum could pass 2^53, beyond which integers are not exact',
      hint: 'use smaller weights and values',
    });
  }
  return number;
}
