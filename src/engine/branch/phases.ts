import { resized } from '../../base/arrays.js';
import type { Growable } from '../../base/growable.js';
import { atomOf, isNegative, negative, positive, type Atom, type Lit } from '../../base/literal.js';
import type { State } from '../state/state.js';
import type { Trail } from '../state/trail.js';

/** A phase is the truth value that an atom should be given when it is decided. */
export const NO_PHASE = 0;
export const POSITIVE = 1;
export const NEGATIVE = -1;

export function phaseOf(literal: Lit): number {
  return 1 - 2 * Number(isNegative(literal));
}

export function literalWithPhase(atom: Atom, phase: number): Lit {
  return phase === NEGATIVE ? negative(atom) : positive(atom);
}

/** The phases of the longest stretch of trail that was free of conflict. */
class LongestTrail {
  phases = new Int8Array(0);
  length = 0;

  grow(atomCapacity: number): void {
    this.phases = resized(this.phases, atomCapacity);
  }

  offer(literals: Int32Array, length: number): void {
    if (length > this.length) {
      this.length = length;
      copyPhases(literals, 0, length, this.phases);
    }
  }
}

/** What the search remembers of earlier assignments (Pipatsrisawat and Darwiche 2007). */
export class Phases implements Growable {
  /** Each atom's last value. */
  saved = new Int8Array(0);
  /** The stable mode heads back to this assignment. */
  readonly target = new LongestTrail();
  /** Rephasing goes back to this one. */
  readonly best = new LongestTrail();
  private readonly trail: Trail;

  constructor(state: State) {
    this.trail = state.trail;
    state.register(this);
  }

  grow(atomCapacity: number): void {
    this.saved = resized(this.saved, atomCapacity);
    this.target.grow(atomCapacity);
    this.best.grow(atomCapacity);
  }

  /** Saves the values from this trail position on. */
  save(start: number): void {
    copyPhases(this.trail.literals, start, this.trail.size, this.saved);
  }

  prefer(literal: Lit): void {
    this.saved[atomOf(literal)] = phaseOf(literal);
    this.target.phases[atomOf(literal)] = phaseOf(literal);
  }

  noteConflictFree(length: number): void {
    this.target.offer(this.trail.literals, length);
    this.best.offer(this.trail.literals, length);
  }
}

function copyPhases(literals: Int32Array, start: number, end: number, phases: Int8Array): void {
  for (let index = start; index < end; index++) {
    const literal = literals[index];
    phases[atomOf(literal)] = phaseOf(literal);
  }
}
