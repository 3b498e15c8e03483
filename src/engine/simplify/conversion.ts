import type { Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import {
  CURSOR,
  FIRST_UNWATCHED,
  type ClauseArena,
  type ClauseRef,
} from '../state/clause-arena.js';
import { overClauses, overLists } from '../state/passes.js';
import type { State } from '../state/state.js';
import { REMOVED } from '../state/trail.js';
import type { Occurrences } from './occurrences.js';

/** Takes the clauses from the form that search needs to that of `Occurrences`, and back. */
export class Conversion {
  private readonly arena: ClauseArena;
  private readonly pair = new Int32Array(2);

  constructor(
    private readonly state: State,
    private readonly occurrences: Occurrences,
  ) {
    this.arena = state.clauses.arena;
  }

  /** The root must be swept. */
  *toOccurrences(): Work<void> {
    const { state } = this;
    const { kernel } = state;
    const { binaries } = state.clauses;
    const { lists } = this.occurrences;
    kernel.run(this.arena, this.arena.reserve, binaries.used >> 1, binaries.used);
    yield* overLists(state, binaries, (from, to) => kernel.run(this, this.moveBinaries, from, to));
    yield* overClauses(state, (from, to) => kernel.run(this, this.announceLiterals, from, to));
    kernel.run(lists, lists.layOut);
    yield* overClauses(state, (from, to) => kernel.run(this, this.connectClauses, from, to));
  }

  *toWatches(): Work<void> {
    const { state } = this;
    const { kernel } = state;
    const { binaries } = state.clauses;
    yield* overClauses(state, (from, to) => kernel.run(this, this.releaseClauses, from, to));
    kernel.run(binaries, binaries.layOut);
    yield;
    yield* state.housekeeping.watchAfresh();
  }

  private moveBinaries(from: Lit, to: Lit): void {
    const { binaries } = this.state.clauses;
    const pair = this.pair;
    for (let literal = from; literal < to; literal++) {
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

  private announceLiterals(from: ClauseRef, to: number): ClauseRef {
    const arena = this.arena;
    let clause = from;
    for (; clause < to; clause = arena.next(clause)) {
      const end = arena.isLearned(clause) ? clause : clause + arena.size(clause);
      for (let slot = clause; slot < end; slot++) {
        this.occurrences.lists.announce(arena.memory[slot], 1);
      }
    }
    return clause;
  }

  private connectClauses(from: ClauseRef, to: number): ClauseRef {
    const arena = this.arena;
    let clause = from;
    for (; clause < to; clause = arena.next(clause)) {
      if (!arena.isLearned(clause)) {
        this.occurrences.connect(clause);
      }
    }
    return clause;
  }

  private releaseClauses(from: ClauseRef, to: number): ClauseRef {
    const { arena, state } = this;
    let clause = from;
    for (; clause < to; clause = arena.next(clause)) {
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
    return clause;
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
}
