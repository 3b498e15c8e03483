import { negate, NO_LITERAL, type Lit } from '../../base/literal.js';
import type { ClauseArena, ClauseRef } from '../state/clause-arena.js';
import type { State } from '../state/state.js';
import type { Occurrences } from './occurrences.js';

const MAX_OCCURRENCES = 1000;
const UNRELATED = -2;

/**
 * Deletes the clauses that contain a given one, and strengthens those that contain it with one
 * literal negated (Eén and Biere 2005).
 */
export class Subsumption {
  private readonly arena: ClauseArena;

  constructor(
    private readonly state: State,
    private readonly occurrences: Occurrences,
  ) {
    this.arena = state.clauses.arena;
  }

  subsumeWith(clause: ClauseRef): void {
    const { arena, occurrences } = this;
    if (arena.isGarbage(clause) || arena.hasSubsumed(clause)) {
      return;
    }
    arena.markHasSubsumed(clause);
    const rarest = this.rarestLiteral(clause);
    if (this.frequency(rarest) > MAX_OCCURRENCES) {
      return;
    }
    this.state.markClause(clause, 1);
    this.visit(clause, rarest);
    this.visit(clause, negate(rarest));
    this.state.markClause(clause, 0);
    occurrences.applyFacts();
  }

  private frequency(literal: Lit): number {
    return this.occurrences.counts[literal] + this.occurrences.counts[negate(literal)];
  }

  private rarestLiteral(clause: ClauseRef): Lit {
    const memory = this.arena.memory;
    let rarest = memory[clause];
    for (let slot = clause + 1; slot < clause + this.arena.size(clause); slot++) {
      if (this.frequency(memory[slot]) < this.frequency(rarest)) {
        rarest = memory[slot];
      }
    }
    return rarest;
  }

  /** Goes backward, since strengthening moves the list's last clause into the gap. */
  private visit(clause: ClauseRef, literal: Lit): void {
    const { arena, occurrences } = this;
    const lists = occurrences.lists;
    const signature = occurrences.signature(clause);
    const size = arena.size(clause);
    occurrences.compact(literal);
    const start = lists.start(literal);
    this.state.statistics.ticks += 1 + (lists.size(literal) >> 1);
    for (let index = lists.end(literal) - 1; index >= start; index--) {
      const other = lists.entries[index];
      if ((signature & ~occurrences.signature(other)) !== 0 || other === clause) {
        continue;
      }
      const negated = this.compareWithMarked(other, size);
      if (negated === NO_LITERAL) {
        this.state.statistics.subsumed++;
        occurrences.delete(other);
      } else if (negated !== UNRELATED) {
        occurrences.strengthen(other, negated);
      }
    }
  }

  /** NO_LITERAL if the clause has all marked literals; if it has just one of them negated, that. */
  private compareWithMarked(clause: ClauseRef, markedCount: number): Lit {
    const memory = this.arena.memory;
    const marks = this.state.marks;
    const end = clause + this.arena.size(clause);
    let missing = markedCount;
    let negated = NO_LITERAL;
    for (let slot = clause; missing > 0 && slot + missing <= end; slot++) {
      const literal = memory[slot];
      if (marks[literal] !== 0) {
        missing--;
      } else if (marks[negate(literal)] !== 0 && negated === NO_LITERAL) {
        missing--;
        negated = literal;
      }
    }
    return missing === 0 ? negated : UNRELATED;
  }
}
