import { maskOf } from '../../base/bits.js';
import { IntVector } from '../../base/int-vector.js';
import { ListPool } from '../../base/list-pool.js';
import { atomOf, negate, type Lit } from '../../base/literal.js';
import { CURSOR, type ClauseArena, type ClauseRef } from '../state/clause-arena.js';
import type { State } from '../state/state.js';

/**
 * The clauses in the form that elimination needs: binary ones in the arena like the rest, and each
 * of the problem's own listed under all its literals. Nothing is watched meanwhile, and the
 * cursors hold signatures.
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

  /** Lists one of the problem's own clauses. */
  connect(clause: ClauseRef): void {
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
      signature |= maskOf(atomOf(memory[slot]));
    }
    memory[clause + CURSOR] = signature;
  }
}
