import { IntVector } from '../../base/int-vector.js';
import { ListPool } from '../../base/list-pool.js';
import { atomOf, negate, type Lit } from '../../base/literal.js';
import { CORE, endOf, LITERALS, NO_CLAUSE, SIZE, SPARE, STATE } from './clause-store.js';
import type { ClauseRef } from './clause-store.js';

export const TRUE = 1;
export const FALSE = -1;
const UNASSIGNED = 0;

/** A watch is a blocker, which is some other literal of the clause, and then the clause. */
const WATCH_LENGTH = 2;

/**
 * Unit propagation that prefers the core: a spare clause is used only when the core implies nothing
 * more, so that few lemmas join the core and need a check of their own.
 *
 * Core and spare clauses have separate watch lists. A clause that changes its state leaves its old
 * watches behind, and they are dropped when they are next visited.
 */
export class Propagation {
  /** By literal. */
  readonly values: Int8Array;
  /** By atom. `NO_CLAUSE` for an assumption. */
  readonly reasons: Int32Array;
  trailLength = 0;
  ticks = 0;
  propagations = 0;

  private readonly trail: Int32Array;
  private readonly coreWatches = new ListPool();
  private readonly spareWatches = new ListPool();
  private coreHead = 0;
  private spareHead = 0;
  /** How much of the list at `spareHead` has been visited. */
  private spareOffset = 0;
  /** By atom: whether all that its value rests on is in the core. */
  private readonly isJustified: Uint8Array;
  private readonly unjustified = new IntVector();

  constructor(
    private readonly words: Int32Array,
    private readonly atomCount: number,
  ) {
    this.values = new Int8Array(2 * atomCount);
    this.reasons = new Int32Array(atomCount);
    this.trail = new Int32Array(atomCount);
    this.isJustified = new Uint8Array(atomCount);
    this.coreWatches.grow(2 * atomCount);
    this.spareWatches.grow(2 * atomCount);
  }

  /** Gives the clause a state, `SPARE` or `CORE`, and watches its first two literals. */
  attach(clause: ClauseRef, state: number): void {
    const { words } = this;
    words[clause + STATE] = state;
    if (words[clause + SIZE] > 1) {
      const watches = state === CORE ? this.coreWatches : this.spareWatches;
      const first = words[clause + LITERALS];
      const second = words[clause + LITERALS + 1];
      watches.pushPair(first, second, clause);
      watches.pushPair(second, first, clause);
    }
  }

  /** Drops the watches that deleted clauses left behind, so that those can be attached again. */
  sweep(): void {
    const { words, spareWatches } = this;
    const { entries } = spareWatches;
    for (let literal = 0; literal < 2 * this.atomCount; literal++) {
      let kept = spareWatches.start(literal);
      for (let watch = kept; watch < spareWatches.end(literal); watch += WATCH_LENGTH) {
        if (words[entries[watch + 1] + STATE] === SPARE) {
          entries[kept++] = entries[watch];
          entries[kept++] = entries[watch + 1];
        }
      }
      spareWatches.setEnd(literal, kept);
    }
    spareWatches.layOut();
  }

  assign(literal: Lit, reason: ClauseRef): void {
    this.values[literal] = TRUE;
    this.values[negate(literal)] = FALSE;
    this.reasons[atomOf(literal)] = reason;
    this.trail[this.trailLength++] = literal;
  }

  /** Returns to an earlier length of the trail, at which propagation was complete. */
  backtrack(length: number): void {
    const { values, trail, isJustified } = this;
    for (let index = length; index < this.trailLength; index++) {
      const literal = trail[index];
      values[literal] = UNASSIGNED;
      values[negate(literal)] = UNASSIGNED;
      isJustified[atomOf(literal)] = 0;
    }
    this.trailLength = length;
    this.coreHead = length;
    this.spareHead = length;
    this.spareOffset = 0;
  }

  /** Gives a falsified clause, or `NO_CLAUSE` once nothing more is implied. */
  propagate(): ClauseRef {
    let conflict = NO_CLAUSE;
    while (conflict === NO_CLAUSE && this.spareHead < this.trailLength) {
      if (this.coreHead < this.trailLength) {
        this.propagations++;
        conflict = this.visit(this.coreWatches, CORE, negate(this.trail[this.coreHead++]), 0);
      } else {
        const falsified = negate(this.trail[this.spareHead]);
        conflict = this.visit(this.spareWatches, SPARE, falsified, this.spareOffset);
        if (this.coreHead === this.trailLength) {
          this.spareHead++;
          this.spareOffset = 0;
        }
      }
    }
    return conflict;
  }

  /** Puts a clause whose literals all have values in the core, with all that those rest on. */
  justify(conflict: ClauseRef): void {
    const { words, reasons, isJustified, unjustified } = this;
    unjustified.push(conflict);
    while (unjustified.length > 0) {
      const clause = unjustified.pop();
      if (words[clause + STATE] === SPARE) {
        this.attach(clause, CORE);
      }
      const end = endOf(words, clause);
      for (let index = clause + LITERALS; index < end; index++) {
        const atom = atomOf(words[index]);
        if (isJustified[atom] === 0) {
          isJustified[atom] = 1;
          if (reasons[atom] !== NO_CLAUSE) {
            unjustified.push(reasons[atom]);
          }
        }
      }
    }
  }

  /** Visits a false literal's watches. Among spare clauses, it stops at the first that implies. */
  private visit(watches: ListPool, state: number, falsified: Lit, offset: number): ClauseRef {
    const { words, values } = this;
    const start = watches.start(falsified);
    let entries = watches.entries;
    let end = watches.end(falsified);
    let watch = start + offset;
    let conflict = NO_CLAUSE;
    this.ticks += 1 + ((end - watch) >> 2);
    while (watch < end) {
      if (values[entries[watch]] === TRUE) {
        watch += WATCH_LENGTH;
        continue;
      }
      const clause = entries[watch + 1];
      if (words[clause + STATE] === state) {
        const first = clause + LITERALS;
        const other = words[first] ^ words[first + 1] ^ falsified;
        if (values[other] === TRUE) {
          entries[watch] = other;
          watch += WATCH_LENGTH;
          continue;
        }
        const clauseEnd = first + words[clause + SIZE];
        let index = first + 2;
        while (index < clauseEnd && values[words[index]] === FALSE) {
          index++;
        }
        if (index === clauseEnd) {
          if (values[other] === FALSE) {
            conflict = clause;
            break;
          }
          this.assign(other, clause);
          watch += WATCH_LENGTH;
          if (state === SPARE) {
            this.spareOffset = watch - start;
            break;
          }
          continue;
        }
        const replacement = words[index];
        if (values[replacement] === TRUE) {
          entries[watch] = replacement;
          watch += WATCH_LENGTH;
          continue;
        }
        words[first] = other;
        words[first + 1] = replacement;
        words[index] = falsified;
        watches.pushPair(replacement, other, clause);
        entries = watches.entries;
      }
      // The watch has moved, or was left behind. The list's last one takes its place.
      end -= WATCH_LENGTH;
      entries[watch] = entries[end];
      entries[watch + 1] = entries[end + 1];
    }
    watches.setEnd(falsified, end);
    return conflict;
  }
}
