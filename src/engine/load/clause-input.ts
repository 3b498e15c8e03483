import { IntVector } from '../../base/int-vector.js';
import { atomOf, type Lit } from '../../base/literal.js';
import { RootClause } from '../state/root-clause.js';
import type { State } from '../state/state.js';
import { REMOVED } from '../state/trail.js';

/** Takes clauses in at the root. Long ones go to the arena unwatched: the loader watches them. */
export class ClauseInput {
  private readonly clause: RootClause;
  private readonly given = new IntVector();

  constructor(private readonly state: State) {
    this.clause = new RootClause(state);
  }

  add(literals: ArrayLike<Lit>): void {
    this.given.clear();
    this.given.pushRange(literals, 0, literals.length);
    this.addRange(this.given.items, 0, literals.length);
  }

  addRange(literals: Int32Array, start: number, end: number): void {
    if (this.state.removals.count > 0) {
      for (let index = start; index < end; index++) {
        this.restoreOne(literals[index]);
      }
    }
    this.store(literals, start, end);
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

  private restoreOne(literal: Lit): void {
    if (this.state.trail.values[literal] === REMOVED) {
      for (const clause of this.state.removals.restore(atomOf(literal))) {
        this.store(clause, 0, clause.length);
      }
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
