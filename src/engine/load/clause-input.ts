import { IntLists } from '../../base/int-lists.js';
import { IntVector } from '../../base/int-vector.js';
import { atomOf, type Lit } from '../../base/literal.js';
import { RootClause } from '../state/root-clause.js';
import type { State } from '../state/state.js';
import { REMOVED } from '../state/trail.js';

/** Takes clauses in at the root. Long ones go to the arena unwatched: the loader watches them. */
export class ClauseInput {
  private readonly clause: RootClause;
  private readonly given = new IntVector();
  /** A copy, since the kernel takes over the arrays that it reads. */
  private readonly batch = new IntLists();

  constructor(private readonly state: State) {
    this.clause = new RootClause(state);
  }

  add(literals: ArrayLike<Lit>): void {
    this.given.clear();
    this.given.pushRange(literals, 0, literals.length);
    this.restoreRange(this.given.items, 0, literals.length);
    this.store(this.given.items, 0, literals.length);
  }

  addMany(clauses: IntLists, from: number, to: number): void {
    const { kernel } = this.state;
    const start = clauses.start(from);
    const end = clauses.start(to);
    this.restoreRange(clauses.entries.items, start, end);
    if (kernel.isTrifle(end - start)) {
      this.storeMany(clauses, from, to);
    } else {
      this.batch.clear();
      this.batch.addFrom(clauses, from, to);
      kernel.run(this, this.storeMany, this.batch, 0, to - from);
    }
  }

  /** Restores the literals' atoms, and keeps them from being simplified away. */
  freeze(literals: Iterable<Lit>): void {
    for (const literal of literals) {
      this.restoreOne(literal);
      this.state.removals.freeze(atomOf(literal));
    }
  }

  /** Brings back any of the literals' atoms that has been simplified away. */
  restore(literals: Iterable<Lit>): void {
    for (const literal of literals) {
      this.restoreOne(literal);
    }
  }

  private restoreRange(literals: Int32Array, start: number, end: number): void {
    for (let index = start; index < end && this.state.removals.count > 0; index++) {
      this.restoreOne(literals[index]);
    }
  }

  private restoreOne(literal: Lit): void {
    if (this.state.trail.values[literal] === REMOVED) {
      for (const clause of this.state.removals.restore(atomOf(literal))) {
        this.store(clause, 0, clause.length);
      }
    }
  }

  private storeMany(clauses: IntLists, from: number, to: number): void {
    for (let index = from; index < to; index++) {
      this.store(clauses.entries.items, clauses.start(index), clauses.end(index));
    }
  }

  private store(literals: Int32Array, start: number, end: number): void {
    const { clause, state } = this;
    if (state.refuted || !clause.set(literals, start, end)) {
      return;
    }
    const { items, length } = clause.literals;
    if (length > 0 && length < end - start) {
      state.proof.add(items, 0, length);
    }
    state.addClause(items, length);
  }
}
