import type { Lit } from '../../base/literal.js';

/**
 * Why a literal is true, in one integer. A long clause is its own reference, which is never
 * negative. An implication from a single literal needs no stored clause: the reason holds the
 * clause's other, false, literal. That serves binary clauses and exclusions between values alike.
 * A propagator's reason holds only its id, until someone asks for the clause.
 */
export type Reason = number;

/** The reason of a decision, and of a fact at the root. */
export const NO_REASON: Reason = -1;

export function isClauseReason(reason: Reason): boolean {
  return reason >= 0;
}

export function binaryReason(falseLiteral: Lit): Reason {
  return ~((falseLiteral << 1) | 1);
}

export function isBinaryReason(reason: Reason): boolean {
  return reason < 0 && (reason & 1) === 0;
}

export function falseLiteralOf(reason: Reason): Lit {
  return ~reason >> 1;
}

export function constraintReason(id: number): Reason {
  return ~((id + 1) << 1);
}

export function isConstraintReason(reason: Reason): boolean {
  return reason < NO_REASON && (reason & 1) === 1;
}

export function constraintOf(reason: Reason): number {
  return (~reason >> 1) - 1;
}
