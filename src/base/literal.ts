/**
 * An atom is one true-or-false statement, counted from 0: a Boolean variable, or `v=x` for a value
 * of a larger domain. A literal is an atom or its complement, packed as `2 * atom + sign`.
 */
export type Atom = number;
export type Lit = number;

export const NO_ATOM: Atom = -1;
export const NO_LITERAL: Lit = -1;

export function positive(atom: Atom): Lit {
  return atom << 1;
}

export function negative(atom: Atom): Lit {
  return (atom << 1) | 1;
}

export function negate(literal: Lit): Lit {
  return literal ^ 1;
}

export function atomOf(literal: Lit): Atom {
  return literal >> 1;
}

export function isNegative(literal: Lit): boolean {
  return (literal & 1) === 1;
}

/** DIMACS counts atoms from 1, and writes a complement with a minus sign. */
export function fromDimacs(number: number): Lit {
  return number > 0 ? positive(number - 1) : negative(-number - 1);
}

export function toDimacs(literal: Lit): number {
  const number = atomOf(literal) + 1;
  return isNegative(literal) ? -number : number;
}
