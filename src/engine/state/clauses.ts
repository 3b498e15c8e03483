import type { IntVector } from '../../base/int-vector.js';
import { atomOf, type Lit } from '../../base/literal.js';
import { ClauseArena, NO_CLAUSE, type ClauseRef } from './clause-arena.js';
import { ListPool } from '../../base/list-pool.js';
import type { Proof } from './proof.js';
import { isClauseReason } from './reason.js';
import type { Trail } from './trail.js';

/** A watch is a blocking literal, whose truth saves a look at the clause, and then the clause. */
export const WATCH_SIZE = 2;

/** Lists that have outgrown their room lie scattered, which costs cache misses. */
const MAX_WATCH_SLACK = 2;

/**
 * The clause database. A binary clause lives only in the lists of its two literals. A longer one
 * lives in the arena, and is watched by its first two literals.
 */
export class Clauses {
  readonly arena = new ClauseArena();
  /** For each literal, the other literal of each binary clause that it is in. */
  readonly binaries = new ListPool();
  /** For each literal, the watches to visit when it turns false. */
  readonly watches = new ListPool();

  constructor(private readonly proof: Proof) {}

  grow(atomCapacity: number): void {
    this.binaries.grow(2 * atomCapacity);
    this.watches.grow(2 * atomCapacity);
  }

  addBinary(first: Lit, second: Lit): void {
    this.binaries.push(first, second);
    this.binaries.push(second, first);
  }

  watch(clause: ClauseRef): void {
    const first = this.arena.memory[clause];
    const second = this.arena.memory[clause + 1];
    this.watches.pushPair(first, second, clause);
    this.watches.pushPair(second, first, clause);
  }

  /** Watches every clause from this one to the arena's end. */
  watchFrom(first: ClauseRef): void {
    const { arena, watches } = this;
    if (arena.end - first > watches.keyCount + watches.used) {
      for (let clause = first; clause < arena.end; clause = arena.next(clause)) {
        watches.announce(arena.memory[clause], WATCH_SIZE);
        watches.announce(arena.memory[clause + 1], WATCH_SIZE);
      }
      watches.layOut();
    }
    for (let clause = first; clause < arena.end; clause = arena.next(clause)) {
      if (!arena.isGarbage(clause)) {
        this.watch(clause);
      }
    }
  }

  /** Watches every clause anew, after changes that paid no heed to watches. */
  watchAfresh(trail: Trail): void {
    this.watches.clearAll();
    this.collectGarbage(trail);
    this.watchFrom(this.arena.first());
  }

  /** Replaces the clause's literals by no more others, which the proof can derive. */
  overwrite(clause: ClauseRef, literals: IntVector): void {
    const { items, length } = literals;
    this.proof.add(items, 0, length);
    this.proof.delete(this.arena.memory, clause, clause + this.arena.size(clause));
    this.arena.overwrite(clause, items, length);
  }

  /** Its watches stay until `collectGarbage`, which must come before the next propagation. */
  delete(clause: ClauseRef): void {
    this.proof.delete(this.arena.memory, clause, clause + this.arena.size(clause));
    this.arena.markGarbage(clause);
  }

  /** Compacts the arena, and brings the watches and the trail's reasons up to date. */
  collectGarbage(trail: Trail): void {
    const { arena, watches } = this;
    if (arena.wasted === 0) {
      return;
    }
    arena.planCompaction();
    let liveSlots = 0;
    for (let literal = 0; literal < watches.keyCount; literal++) {
      this.redirectWatches(literal);
      liveSlots += watches.size(literal);
    }
    if (watches.used > MAX_WATCH_SLACK * (liveSlots + watches.keyCount)) {
      watches.repack();
    }
    for (let position = 0; position < trail.size; position++) {
      const atom = atomOf(trail.literals[position]);
      const reason = trail.reasonOf(atom);
      if (isClauseReason(reason) && arena.isGarbage(reason)) {
        trail.forgetExplanation(atom);
      } else if (isClauseReason(reason)) {
        trail.setReason(atom, arena.destination(reason));
      }
    }
    arena.compact();
  }

  private redirectWatches(literal: Lit): void {
    const { arena, watches } = this;
    const entries = watches.entries;
    const end = watches.end(literal);
    let kept = watches.start(literal);
    if (kept === end) {
      return;
    }
    for (let watch = kept; watch < end; watch += WATCH_SIZE) {
      const destination = arena.destination(entries[watch + 1]);
      if (destination !== NO_CLAUSE) {
        entries[kept] = entries[watch];
        entries[kept + 1] = destination;
        kept += WATCH_SIZE;
      }
    }
    watches.setEnd(literal, kept);
  }
}
