import { atomOf, isNegative, negate, type Lit } from '../base/literal.js';
import type { Variables } from '../problem/variables.js';

/** Whether some value makes both literals true. */
export function canHoldTogether(variables: Variables, first: Lit, second: Lit): boolean {
  if (first === negate(second)) {
    return false;
  }
  const areValues = first !== second && !isNegative(first) && !isNegative(second);
  return !areValues || variables.variableOf(atomOf(first)) !== variables.variableOf(atomOf(second));
}

/**
 * Resolution over finite domains. Where the pivot is false, `clause` holds by a literal that can be
 * true without it; where it is true, `other` holds by one that can be true with it.
 */
export function resolve(
  variables: Variables,
  clause: readonly Lit[],
  pivot: Lit,
  other: readonly Lit[],
): Lit[] {
  const without = clause.filter((literal) => canHoldTogether(variables, literal, negate(pivot)));
  const along = other.filter((literal) => canHoldTogether(variables, literal, pivot));
  return without.concat(along.filter((literal) => !without.includes(literal)));
}
