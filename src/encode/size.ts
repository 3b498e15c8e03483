import { InputError } from '../base/errors.js';
import { MAX_ATOMS, MAX_CLAUSES, MAX_LITERALS } from '../base/limits.js';

/** An upper bound on what an encoding writes. */
export interface Size {
  readonly atoms: number;
  readonly clauses: number;
  readonly literals: number;
}

export const NO_SIZE: Size = { atoms: 0, clauses: 0, literals: 0 };

export function plus(first: Size, second: Size): Size {
  return {
    atoms: first.atoms + second.atoms,
    clauses: first.clauses + second.clauses,
    literals: first.literals + second.literals,
  };
}

export function times(count: number, size: Size): Size {
  return {
    atoms: count * size.atoms,
    clauses: count * size.clauses,
    literals: count * size.literals,
  };
}

export function clausesOfWidth(clauses: number, width: number): Size {
  return { atoms: 0, clauses, literals: clauses * width };
}

/** For an output that exists already. */
export function andDefinitionSize(inputs: number): Size {
  return { atoms: 0, clauses: inputs + 1, literals: 3 * inputs + 1 };
}

export function andGateSize(inputs: number): Size {
  return { ...andDefinitionSize(inputs), atoms: 1 };
}

export const MONOTONE_ITE_SIZE: Size = { atoms: 1, clauses: 4, literals: 10 };
export const XOR_PIECE_SIZE: Size = { atoms: 1, clauses: 8, literals: 32 };

export function checkSize(size: Size, hint: string): void {
  const measures = [
    ['clauses', size.clauses, MAX_CLAUSES],
    ['literals', size.literals, MAX_LITERALS],
    ['variables', size.atoms, MAX_ATOMS],
  ] as const;
  for (const [what, count, limit] of measures) {
    if (count > limit) {
      const amount = count > Number.MAX_SAFE_INTEGER ? 'more than 2^53' : `up to ${count}`;
      const message = `the encoding would have ${amount} ${what}, past the limit of ${limit}`;
      throw new InputError({ message, hint });
    }
  }
}
