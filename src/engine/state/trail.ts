import { resized } from '../../base/arrays.js';
import type { Growable } from '../../base/growable.js';
import { IntVector } from '../../base/int-vector.js';
import { atomOf, negate, NO_LITERAL, positive, type Atom, type Lit } from '../../base/literal.js';
import { NO_REASON, type Reason } from './reason.js';

export const TRUE = 1;
export const FALSE = -1;
export const UNASSIGNED = 0;
/** The value of both literals of an atom that has been simplified away. */
export const REMOVED = 2;

// What is known about an atom's assignment shares one cache line.
const DETAILS_SHIFT = 2;
const LEVEL = 0;
const REASON = 1;
const POSITION = 2;
/** The propagator's reason, while its explanation stands in for it. */
const UNEXPLAINED_REASON = 3;

/**
 * The current partial assignment, in the order it was made. Levels never decrease along the trail,
 * and every literal of a reason stands before the literal that it implies.
 */
export class Trail implements Growable {
  /** TRUE, FALSE, UNASSIGNED or REMOVED, by literal. */
  values = new Int8Array(0);
  /** The true literals, oldest first. */
  literals = new Int32Array(0);
  size = 0;
  level = 0;
  /** How many literals have had their consequences drawn. */
  propagated = 0;
  /** The latest conflict: a false clause, or a reason that implies the false `conflictLiteral`. */
  conflictLiteral: Lit = NO_LITERAL;
  conflictReason: Reason = NO_REASON;

  private details = new Int32Array(0);
  private readonly levelEnds = new IntVector();

  grow(atomCapacity: number): void {
    this.values = resized(this.values, 2 * atomCapacity);
    this.literals = resized(this.literals, atomCapacity);
    this.details = resized(this.details, atomCapacity << DETAILS_SHIFT);
  }

  levelOf(atom: Atom): number {
    return this.details[(atom << DETAILS_SHIFT) | LEVEL];
  }

  reasonOf(atom: Atom): Reason {
    return this.details[(atom << DETAILS_SHIFT) | REASON];
  }

  positionOf(atom: Atom): number {
    return this.details[(atom << DETAILS_SHIFT) | POSITION];
  }

  setReason(atom: Atom, reason: Reason): void {
    this.details[(atom << DETAILS_SHIFT) | REASON] = reason;
  }

  noteExplanation(atom: Atom, clause: Reason): void {
    this.details[(atom << DETAILS_SHIFT) | UNEXPLAINED_REASON] = this.reasonOf(atom);
    this.setReason(atom, clause);
  }

  forgetExplanation(atom: Atom): void {
    this.setReason(atom, this.details[(atom << DETAILS_SHIFT) | UNEXPLAINED_REASON]);
  }

  isFalseBefore(literal: Lit, position: number): boolean {
    return this.values[literal] === FALSE && this.positionOf(atomOf(literal)) < position;
  }

  /** The assigned atom's false literal. */
  falseLiteralOn(atom: Atom): Lit {
    return positive(atom) | Number(this.values[positive(atom)] === TRUE);
  }

  /** The trail's size when it was last at this level. */
  endOfLevel(level: number): number {
    return level < this.level ? this.levelEnds.items[level] : this.size;
  }

  /** The decision that opened the next level. */
  decisionAbove(level: number): Lit {
    return this.literals[this.levelEnds.items[level]];
  }

  assign(literal: Lit, reason: Reason): void {
    const { values, details, size } = this;
    const slot = atomOf(literal) << DETAILS_SHIFT;
    values[literal] = TRUE;
    values[negate(literal)] = FALSE;
    details[slot | LEVEL] = this.level;
    details[slot | REASON] = reason;
    details[slot | POSITION] = size;
    this.literals[size] = literal;
    this.size = size + 1;
  }

  /** Makes the literal true unless it is already. If it is false, records the conflict. */
  imply(literal: Lit, reason: Reason): boolean {
    const value = this.values[literal];
    if (value === UNASSIGNED) {
      this.assign(literal, reason);
    } else if (value === FALSE) {
      this.recordConflict(literal, reason);
      return false;
    }
    return true;
  }

  recordConflict(literal: Lit, reason: Reason): void {
    this.conflictLiteral = literal;
    this.conflictReason = reason;
  }

  openLevel(): void {
    this.levelEnds.push(this.size);
    this.level++;
  }

  decide(literal: Lit): void {
    this.openLevel();
    this.assign(literal, NO_REASON);
  }

  /** Undoes every level above the given one. */
  backtrack(level: number): void {
    if (level >= this.level) {
      return;
    }
    const { values, literals, size } = this;
    const kept = this.levelEnds.items[level];
    for (let position = kept; position < size; position++) {
      const literal = literals[position];
      values[literal] = UNASSIGNED;
      values[negate(literal)] = UNASSIGNED;
    }
    this.size = kept;
    this.propagated = Math.min(this.propagated, kept);
    this.levelEnds.length = level;
    this.level = level;
  }
}
