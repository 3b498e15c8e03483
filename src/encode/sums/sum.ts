import { isNegative, negate, type Lit } from '../../base/literal.js';
import type { AtLeast } from '../../problem/constraints.js';
import { totalOf } from '../../problem/sums.js';
import { FALSE, TRUE, type Circuit } from '../circuit.js';
import type { Size } from '../size.js';

/**
 * An at-least constraint in normal form: its atoms are distinct, and its weights descend, have no
 * common divisor and do not pass the bound. One that is sure to hold has the bound 0, one that
 * cannot has the bound 1, and neither has any terms.
 */
export interface Sum {
  readonly literals: readonly Lit[];
  readonly weights: readonly number[];
  readonly bound: number;
  /** `FALSE` where there is no guard. */
  readonly unless: Lit;
}

export interface SumEncoding {
  size(sum: Sum): Size;
  encode(circuit: Circuit, sum: Sum): void;
}

export function isCount(sum: Sum): boolean {
  return sum.weights.length === 0 || sum.weights[0] === 1;
}

export function atMostOne(literals: readonly Lit[]): AtLeast {
  return { literals: Int32Array.from(literals, negate), bound: literals.length - 1 };
}

/** The literals may be constants. */
export function normalize(constraint: AtLeast): Sum {
  const unless = constraint.unless ?? FALSE;
  const { terms, bound } = mergeTerms(constraint);
  if (bound <= 0 || unless === TRUE) {
    return { literals: [], weights: [], bound: 0, unless };
  }
  if (totalOf(terms.map(([, weight]) => weight)) < bound) {
    return { literals: [], weights: [], bound: 1, unless };
  }
  terms.sort((first, second) => second[1] - first[1]);
  const capped = terms.map(([, weight]) => Math.min(weight, bound));
  const divisor = capped.reduce(greatestCommonDivisor);
  const remainder = bound % divisor;
  return {
    literals: terms.map(([literal]) => literal),
    weights: capped.map((weight) => weight / divisor),
    bound: (bound - remainder) / divisor + Math.sign(remainder),
    unless,
  };
}

function mergeTerms({ literals, weights, bound }: AtLeast): {
  terms: [literal: Lit, weight: number][];
  bound: number;
} {
  const byLiteral = new Map<Lit, number>();
  literals.forEach((literal, index) => {
    byLiteral.set(literal, (byLiteral.get(literal) ?? 0) + (weights?.[index] ?? 1));
  });
  let certain = byLiteral.get(TRUE) ?? 0;
  byLiteral.delete(TRUE);
  byLiteral.delete(FALSE);
  const terms: [Lit, number][] = [];
  for (const [literal, weight] of byLiteral) {
    const opposed = byLiteral.get(negate(literal)) ?? 0;
    if (isNegative(literal)) {
      certain += Math.min(weight, opposed);
    }
    if (weight > opposed) {
      terms.push([literal, weight - opposed]);
    }
  }
  return { terms, bound: bound - certain };
}

function greatestCommonDivisor(first: number, second: number): number {
  return second === 0 ? first : greatestCommonDivisor(second, first % second);
}
