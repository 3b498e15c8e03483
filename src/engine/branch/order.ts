import type { Float } from '../../base/float.js';
import type { IntVector } from '../../base/int-vector.js';
import type { Atom } from '../../base/literal.js';

/** Ranks the atoms for branching, by their part in recent conflicts. */
export interface Order {
  /** Takes in a new atom. */
  add(atom: Atom): void;
  /** Favors the atoms of a conflict, all of which are still assigned. */
  bump(atoms: IntVector): void;
  /** Says that the atoms of `literals[start..end)` may be chosen again. */
  release(literals: Int32Array, start: number, end: number): void;
  /** Says that any atom may be chosen again. */
  releaseAll(): void;
  /** The best unassigned atom, or NO_ATOM. */
  best(): Atom;
  /** Higher is better. */
  rank(atom: Atom): Float;
}
