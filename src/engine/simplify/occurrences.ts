import { IntVector } from '../../base/int-vector.js';
import { atomOf, negate, type Lit } from '../../base/literal.js';
import {
  CURSOR,
  FIRST_UNWATCHED,
  type ClauseArena,
  type ClauseRef,
} from '../state/clause-arena.js';
import { ListPool } from '../../base/list-pool.js';
import type { State } from '../state/state.js';
import { REMOVED } from '../state/trail.js';

/**
 * The clauses in the form that elimination needs: binary ones in the arena like the rest, and each
 * of the problem's own listed under all its literals. Nothing is watched until `close`, and the
 * cursors hold signatures. The root must be swept beforehand.
 */
export class Occurrences {
  /** By literal. Deleted clauses linger until the list is next compacted. */
  readonly lists = new ListPool();
  /** By literal, how many clauses have it. */
  readonly counts: Int32Array;
  /** Clauses that are new or shorter, and may subsume others. */
  readonly fresh = new IntVector();
  /** Atoms whose clauses have changed. Whoever takes them off must call `untouch`. */
  readonly touched = new IntVector();
  private readonly isTouched: Uint8Array;
  private readonly arena: ClauseArena;
  private readonly shorter = new IntVector();
  private factsApplied: number;

  constructor(private readonly state: State) {
    const arena = state.clauses.arena;
    this.arena = arena;
    this.counts = new Int32Array(2 * state.atomCount);
    this.isTouched = new Uint8Array(state.atomCount);
    this.factsApplied = state.trail.size;
    this.lists.grow(2 * state.atomCount);
  }

  /** Takes the clauses out of the form that search needs. */
  open(): void {
    const arena = this.arena;
    this.moveBinariesToArena();
    for (let clause = arena.first(); clause < arena.end; clause = arena.next(clause)) {
      const end = arena.isLearned(clause) ? clause : clause + arena.size(clause);
      for (let slot = clause; slot < end; slot++) {
        this.lists.announce(arena.memory[slot], 1);
      }
    }
    this.lists.layOut();
    for (let clause = arena.first(); clause < arena.end; clause = arena.next(clause)) {
      if (!arena.isLearned(clause)) {
        this.connect(clause);
      }
    }
  }

  /** A bit for each of the clause's atoms, modulo 32. A subset of atoms has a subset of bits. */
  signature(clause: ClauseRef): number {
    return this.arena.memory[clause + CURSOR];
  }

  untouch(atom: number): void {
    this.isTouched[atom] = 0;
  }

  /** Drops the deleted clauses from the literal's list. */
  compact(literal: Lit): void {
    const { lists, arena } = this;
    if (lists.size(literal) === this.counts[literal]) {
      return;
    }
    const end = lists.end(literal);
    let kept = lists.start(literal);
    this.state.statistics.ticks += end - kept;
    for (let index = kept; index < end; index++) {
      if (!arena.isGarbage(lists.entries[index])) {
        lists.entries[kept++] = lists.entries[index];
      }
    }
    lists.setEnd(literal, kept);
  }

  add(literals: Int32Array, start: number, end: number): void {
    const { shorter, state } = this;
    shorter.clear();
    shorter.pushRange(literals, start, end);
    if (shorter.length < 2) {
      state.addDerivedClause(shorter);
    } else {
      state.proof.add(literals, start, end);
      this.connect(this.arena.add(shorter.items, shorter.length));
    }
  }

  delete(clause: ClauseRef): void {
    const end = clause + this.arena.size(clause);
    for (let slot = clause; slot < end; slot++) {
      this.count(this.arena.memory[slot], -1);
    }
    this.state.clauses.delete(clause);
  }

  /** Takes a literal out of a clause, and the clause out of that literal's list. */
  strengthen(clause: ClauseRef, literal: Lit): void {
    const { arena, shorter, state } = this;
    shorter.clear();
    for (let slot = clause; slot < clause + arena.size(clause); slot++) {
      if (arena.memory[slot] !== literal) {
        shorter.push(arena.memory[slot]);
      }
    }
    if (shorter.length === 1) {
      state.addDerivedClause(shorter);
      this.delete(clause);
      return;
    }
    state.clauses.overwrite(clause, shorter);
    state.statistics.ticks += this.lists.size(literal) >> 4;
    this.lists.remove(literal, clause);
    this.count(literal, -1);
    this.sign(clause);
    this.fresh.push(clause);
  }

  /** Applies new facts, so that again no listed clause has an assigned literal. */
  applyFacts(): void {
    const { state, lists } = this;
    while (this.factsApplied < state.trail.size && !state.refuted) {
      const fact = state.trail.literals[this.factsApplied++];
      this.deleteAll(fact);
      this.compact(negate(fact));
      // Strengthening looks for the clause from the list's start.
      while (this.counts[negate(fact)] > 0 && !state.refuted) {
        const clause = lists.entries[lists.start(negate(fact))];
        if (this.arena.isGarbage(clause)) {
          lists.remove(negate(fact), clause);
        } else {
          this.strengthen(clause, negate(fact));
        }
      }
    }
  }

  deleteAll(literal: Lit): void {
    const lists = this.lists;
    this.compact(literal);
    for (let index = lists.start(literal); index < lists.end(literal); index++) {
      this.delete(lists.entries[index]);
    }
    lists.clear(literal);
  }

  /** Puts the clauses back in the form that search needs. */
  close(): void {
    const { arena, state } = this;
    for (let clause = arena.first(); clause < arena.end; clause = arena.next(clause)) {
      if (arena.isGarbage(clause)) {
        continue;
      }
      arena.memory[clause + CURSOR] = FIRST_UNWATCHED;
      if (arena.size(clause) === 2) {
        state.clauses.addBinary(arena.memory[clause], arena.memory[clause + 1]);
        arena.markGarbage(clause);
      } else if (arena.isLearned(clause) && this.hasRemovedAtom(clause)) {
        state.clauses.delete(clause);
      }
    }
    state.clauses.binaries.layOut();
    state.clauses.watchAfresh(state.trail);
  }

  private hasRemovedAtom(clause: ClauseRef): boolean {
    const end = clause + this.arena.size(clause);
    for (let slot = clause; slot < end; slot++) {
      if (this.state.trail.values[this.arena.memory[slot]] === REMOVED) {
        return true;
      }
    }
    return false;
  }

  private moveBinariesToArena(): void {
    const binaries = this.state.clauses.binaries;
    const pair = new Int32Array(2);
    this.arena.reserve(binaries.used >> 1, binaries.used);
    for (let literal = 0; literal < this.counts.length; literal++) {
      pair[0] = literal;
      for (let index = binaries.start(literal); index < binaries.end(literal); index++) {
        pair[1] = binaries.entries[index];
        if (literal < pair[1]) {
          this.arena.add(pair, 2);
        }
      }
      binaries.clear(literal);
    }
  }

  private connect(clause: ClauseRef): void {
    const end = clause + this.arena.size(clause);
    for (let slot = clause; slot < end; slot++) {
      this.lists.push(this.arena.memory[slot], clause);
      this.count(this.arena.memory[slot], 1);
    }
    this.sign(clause);
    if (!this.arena.hasSubsumed(clause)) {
      this.fresh.push(clause);
    }
  }

  private count(literal: Lit, change: number): void {
    const atom = atomOf(literal);
    this.counts[literal] += change;
    if (this.isTouched[atom] === 0) {
      this.isTouched[atom] = 1;
      this.touched.push(atom);
    }
  }

  private sign(clause: ClauseRef): void {
    const memory = this.arena.memory;
    const end = clause + this.arena.size(clause);
    let signature = 0;
    for (let slot = clause; slot < end; slot++) {
      signature |= 1 << (atomOf(memory[slot]) & 31);
    }
    memory[clause + CURSOR] = signature;
  }
}
