import type { Lit } from '../base/literal.js';

/** Why a problem has no model, in steps that can be confirmed without any search. */
export type Certificate = CountingCertificate;

export interface CertificateBase {
  /** The argument in one line, for people. */
  readonly reason: string;
  /** Clauses that each follow by unit propagation from the problem and the ones before. */
  readonly derived: readonly ArrayLike<Lit>[];
}

/** At least `bound` of the literals hold. At most k of n literals is n − k of their complements. */
export interface Cardinality {
  readonly literals: Int32Array;
  readonly bound: number;
  /** The index of the problem's sum that implies it. Without one, unit propagation does. */
  readonly sum?: number;
}

export interface CountingPremise extends Cardinality {
  readonly multiplier: number;
}

/** The premises, each times its multiplier, add up to an inequality that nothing satisfies. */
export interface CountingCertificate extends CertificateBase {
  readonly kind: 'counting';
  readonly premises: readonly CountingPremise[];
}
