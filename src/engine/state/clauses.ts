import type { Growable } from '../../base/growable.js';
import type { IntVector } from '../../base/int-vector.js';
import { ListPool } from '../../base/list-pool.js';
import type { Lit } from '../../base/literal.js';
import { ClauseArena, type ClauseRef } from './clause-arena.js';
import type { Proof } from './proof.js';

/** A watch is a blocking literal, whose truth saves a look at the clause, and then the clause. */
export const WATCH_SIZE = 2;

/**
 * The clause database. A binary clause lives only in the lists of its two literals. A longer one
 * lives in the arena, and is watched by its first two literals.
 */
export class Clauses implements Growable {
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

  /** Replaces the clause's literals by no more others, which the proof can derive. */
  overwrite(clause: ClauseRef, literals: IntVector): void {
    const { items, length } = literals;
    this.proof.add(items, 0, length);
    this.proof.delete(this.arena.memory, clause, clause + this.arena.size(clause));
    this.arena.overwrite(clause, items, length);
  }

  /** Its watches stay until garbage is collected, which must come before the next propagation. */
  delete(clause: ClauseRef): void {
    this.proof.delete(this.arena.memory, clause, clause + this.arena.size(clause));
    this.arena.markGarbage(clause);
  }
}
