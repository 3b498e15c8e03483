import type { Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import type { Propagation } from '../propagate/propagation.js';
import type { ClauseRef } from '../state/clause-arena.js';
import { overClauses, overLists } from '../state/passes.js';
import { RootClause } from '../state/root-clause.js';
import type { State } from '../state/state.js';
import { UNASSIGNED } from '../state/trail.js';

/** Keeps the clauses free of what is decided at the root. */
export class Root {
  private readonly clause: RootClause;
  private factsSwept = 0;

  constructor(
    private readonly state: State,
    private readonly propagation: Propagation,
  ) {
    this.clause = new RootClause(state);
  }

  /** Propagates the root's facts. Gives false if the problem is refuted. */
  settle(): boolean {
    const state = this.state;
    if (!state.refuted && !this.propagation.run()) {
      state.refute();
    }
    if (!state.refuted) {
      state.settleFacts();
    }
    return !state.refuted;
  }

  /** Afterward no clause has an assigned literal. Gives false if the problem is refuted. */
  *sweep(): Work<boolean> {
    const { state } = this;
    const { kernel, trail, clauses } = state;
    if (!kernel.run(this, this.settle)) {
      return false;
    }
    if (this.factsSwept < trail.size) {
      this.factsSwept = trail.size;
      yield* overClauses(state, (from, to) => kernel.run(this, this.sweepClauses, from, to));
      yield* overLists(state, clauses.binaries, (from, to) =>
        kernel.run(this, this.sweepLists, from, to),
      );
    }
    yield* state.housekeeping.collectGarbage();
    return true;
  }

  private sweepClauses(from: ClauseRef, to: number): ClauseRef {
    const arena = this.state.clauses.arena;
    let clause = from;
    for (; clause < to; clause = arena.next(clause)) {
      if (!arena.isGarbage(clause) && this.hasAssigned(clause)) {
        this.sweepLong(clause);
      }
    }
    return clause;
  }

  private sweepLists(from: Lit, to: Lit): void {
    for (let literal = from; literal < to; literal++) {
      this.sweepBinaries(literal);
    }
  }

  private hasAssigned(clause: ClauseRef): boolean {
    const arena = this.state.clauses.arena;
    const values = this.state.trail.values;
    const end = clause + arena.size(clause);
    for (let slot = clause; slot < end; slot++) {
      if (values[arena.memory[slot]] !== UNASSIGNED) {
        return true;
      }
    }
    return false;
  }

  /** The watches of an unsatisfied clause are unassigned, so they stay where they are. */
  private sweepLong(clause: ClauseRef): void {
    const clauses = this.state.clauses;
    if (this.clause.set(clauses.arena.memory, clause, clause + clauses.arena.size(clause))) {
      this.state.replaceClause(clause, this.clause.literals);
    } else {
      clauses.delete(clause);
    }
  }

  private sweepBinaries(literal: Lit): void {
    const { clauses, trail, proof } = this.state;
    const { binaries } = clauses;
    const values = trail.values;
    const end = binaries.end(literal);
    let kept = binaries.start(literal);
    if (kept === end) {
      return;
    }
    for (let index = kept; index < end; index++) {
      const other = binaries.entries[index];
      if (values[literal] === UNASSIGNED && values[other] === UNASSIGNED) {
        binaries.entries[kept++] = other;
      } else if (literal < other) {
        proof.deleteBinary(literal, other);
      }
    }
    binaries.setEnd(literal, kept);
  }
}
