/** Why a problem has no model, in steps that can be confirmed without any search. */
export type Certificate = CountingCertificate | ParityCertificate;

interface CertificateBase {
  /** The argument in one line, for people. */
  readonly reason: string;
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

/** XORs that add up, modulo 2, to 0 = 1. */
export interface ParityCertificate extends CertificateBase {
  readonly kind: 'parity';
  /** Indices into the problem's XORs. */
  readonly xors: readonly number[];
  /** Indices of XOR gates among the problem's gates. */
  readonly gates: readonly number[];
  /** Short lists of literals, of which the clauses let only an odd number hold. */
  readonly implied: readonly Int32Array[];
}
