import { InputError } from '../base/errors.js';
import { MAX_ATOMS, MAX_CLAUSES, MAX_LITERALS } from '../base/limits.js';
import { BOOLEAN_SIZE } from '../problem/variables.js';

/** About how large a problem is, once its constraints are finite-domain clauses. */
export interface Size {
  readonly atoms: number;
  readonly clauses: number;
  /** The literals of an average clause. */
  readonly width: number;
}

/** What a sequential at-most-one takes for each of its literals. */
const CLAUSES_PER_EXCLUSIVE_LITERAL = 3;

export function atomCount(variables: number, size: number): number {
  return size === BOOLEAN_SIZE ? variables : variables * size;
}

/** The size of `pairs` disequalities between variables of one size. */
export function disequalitySize(variables: number, size: number, pairs: number): Size {
  return { atoms: atomCount(variables, size), clauses: pairs * size, width: 2 };
}

/** The size of all-different groups, of which every variable is in `groups`. */
export function allDifferentSize(atoms: number, groups: number): Size {
  return { atoms, clauses: atoms * groups * CLAUSES_PER_EXCLUSIVE_LITERAL, width: 2 };
}

export function layeredPebblingSize(nodes: number, sources: number): Size {
  return { atoms: 2 * nodes, clauses: 4 * (nodes - sources), width: 4 };
}

export function checkSize({ atoms, clauses, width }: Size): void {
  checkCount(atoms, MAX_ATOMS, 'Booleans and domain values');
  checkCount(clauses, MAX_CLAUSES, 'clauses');
  checkCount(clauses * width, MAX_LITERALS, 'literals');
}

export function checkCount(count: number, limit: number, things: string): void {
  if (count > limit) {
    const amount = Number.isSafeInteger(count) ? `about ${count}` : 'more than 2^53';
    throw new InputError({
      message: `the problem would have ${amount} ${things}, past the limit of ${limit}`,
      hint: 'use smaller arguments',
    });
  }
}
