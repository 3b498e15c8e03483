import { grownCapacity, resized } from '../../base/arrays.js';

/** The offset of a clause's first literal in the arena. Its header stands just before. */
export type ClauseRef = number;

export const NO_CLAUSE: ClauseRef = -1;

const HEADER_SIZE = 3;
const FLAGS = -3;
/** Where the last search for a new watch ended, counted from the first literal (Gent 2013). */
export const CURSOR = -2;
export const SIZE = -1;

/** The first two literals are the watched ones. */
export const FIRST_UNWATCHED = 2;

const GARBAGE = 1;
const LEARNED = 2;
const LIFE_SHIFT = 2;
const LIFE_MASK = 3 << LIFE_SHIFT;
const VIVIFIED = 16;
const HAS_SUBSUMED = 32;
const GLUE_SHIFT = 8;
const MAX_GLUE = (1 << 20) - 1;
const BELOW_GLUE_MASK = (1 << GLUE_SHIFT) - 1;

/** Stands in the slots that a shortened clause gave up. No header begins with it. */
const PADDING = -1;

/** All clauses of three or more literals, end to end in one array, in the order they were added. */
export class ClauseArena {
  memory = new Int32Array(0);
  /** Every clause's reference is below this. */
  end: ClauseRef = HEADER_SIZE;
  /** Slots that compaction would free. */
  wasted = 0;
  /** No slot before this clause's header is wasted. */
  private firstWasteful: ClauseRef = NO_CLAUSE;
  private plannedEnd: ClauseRef = NO_CLAUSE;

  /** Makes room for this many clauses, with this many literals in all. May replace `memory`. */
  reserve(clauses: number, literals: number): void {
    const needed = this.end + clauses * HEADER_SIZE + literals;
    if (needed > this.memory.length) {
      this.memory = resized(this.memory, grownCapacity(this.memory.length, needed));
    }
  }

  add(literals: Int32Array, size: number): ClauseRef {
    this.reserve(1, size);
    const { memory, end: clause } = this;
    memory[clause + FLAGS] = 0;
    memory[clause + CURSOR] = FIRST_UNWATCHED;
    memory[clause + SIZE] = size;
    for (let index = 0; index < size; index++) {
      memory[clause + index] = literals[index];
    }
    this.end = clause + size + HEADER_SIZE;
    return clause;
  }

  first(): ClauseRef {
    return HEADER_SIZE;
  }

  next(clause: ClauseRef): ClauseRef {
    let next = clause + this.size(clause) + HEADER_SIZE;
    while (next < this.end && this.memory[next + FLAGS] === PADDING) {
      next++;
    }
    return next;
  }

  size(clause: ClauseRef): number {
    return this.memory[clause + SIZE];
  }

  isGarbage(clause: ClauseRef): boolean {
    return (this.memory[clause + FLAGS] & GARBAGE) !== 0;
  }

  isLearned(clause: ClauseRef): boolean {
    return (this.memory[clause + FLAGS] & LEARNED) !== 0;
  }

  markLearned(clause: ClauseRef): void {
    this.memory[clause + FLAGS] |= LEARNED;
  }

  /** The fewest decision levels that a learned clause has been seen to span: its LBD. */
  glue(clause: ClauseRef): number {
    return this.memory[clause + FLAGS] >> GLUE_SHIFT;
  }

  setGlue(clause: ClauseRef, glue: number): void {
    const rest = this.memory[clause + FLAGS] & BELOW_GLUE_MASK;
    this.memory[clause + FLAGS] = rest | (Math.min(glue, MAX_GLUE) << GLUE_SHIFT);
  }

  /** How many more reductions, 0 to 3, a learned clause is sure to survive without being used. */
  life(clause: ClauseRef): number {
    return (this.memory[clause + FLAGS] & LIFE_MASK) >> LIFE_SHIFT;
  }

  setLife(clause: ClauseRef, life: number): void {
    const rest = this.memory[clause + FLAGS] & ~LIFE_MASK;
    this.memory[clause + FLAGS] = rest | (life << LIFE_SHIFT);
  }

  /** Gives a clause the tier and the history of a longer one that it replaces. */
  inheritStanding(clause: ClauseRef, from: ClauseRef): void {
    this.memory[clause + FLAGS] = this.memory[from + FLAGS] & ~HAS_SUBSUMED;
    this.setGlue(clause, Math.min(this.glue(from), this.size(clause) - 1));
  }

  isVivified(clause: ClauseRef): boolean {
    return (this.memory[clause + FLAGS] & VIVIFIED) !== 0;
  }

  markVivified(clause: ClauseRef): void {
    this.memory[clause + FLAGS] |= VIVIFIED;
  }

  unmarkVivified(clause: ClauseRef): void {
    this.memory[clause + FLAGS] &= ~VIVIFIED;
  }

  /** Whether the clause, as it now is, has had its turn at subsuming others. */
  hasSubsumed(clause: ClauseRef): boolean {
    return (this.memory[clause + FLAGS] & HAS_SUBSUMED) !== 0;
  }

  markHasSubsumed(clause: ClauseRef): void {
    this.memory[clause + FLAGS] |= HAS_SUBSUMED;
  }

  markGarbage(clause: ClauseRef): void {
    this.memory[clause + FLAGS] |= GARBAGE;
    this.waste(clause, this.size(clause) + HEADER_SIZE);
  }

  /** Gives the clause other literals, no more than it has. */
  overwrite(clause: ClauseRef, literals: Int32Array, size: number): void {
    const oldSize = this.size(clause);
    for (let index = 0; index < oldSize; index++) {
      this.memory[clause + index] = index < size ? literals[index] : PADDING;
    }
    this.memory[clause + FLAGS] &= ~HAS_SUBSUMED;
    this.memory[clause + SIZE] = size;
    this.memory[clause + CURSOR] = FIRST_UNWATCHED;
    this.waste(clause, oldSize - size);
  }

  /**
   * Compaction goes over the clauses twice, from the one that this gives: to plan their moves, and
   * to make them. In between, `destination` translates the references that are held elsewhere.
   */
  beginCompaction(): ClauseRef {
    this.plannedEnd = this.firstWasteful;
    return this.firstWasteful;
  }

  planMoves(from: ClauseRef, to: number): ClauseRef {
    let clause = from;
    for (; clause < to; clause = this.next(clause)) {
      if (this.isGarbage(clause)) {
        this.memory[clause + CURSOR] = NO_CLAUSE;
      } else {
        this.memory[clause + CURSOR] = this.plannedEnd;
        this.plannedEnd += this.size(clause) + HEADER_SIZE;
      }
    }
    return clause;
  }

  /** Where the clause will be after compaction; NO_CLAUSE if it is garbage. */
  destination(clause: ClauseRef): ClauseRef {
    return clause < this.firstWasteful ? clause : this.memory[clause + CURSOR];
  }

  moveClauses(from: ClauseRef, to: number): ClauseRef {
    const memory = this.memory;
    let clause = from;
    while (clause < to) {
      const next = this.next(clause);
      const destination = memory[clause + CURSOR];
      if (destination !== NO_CLAUSE) {
        const size = this.size(clause);
        memory[clause + CURSOR] = FIRST_UNWATCHED;
        for (let offset = -HEADER_SIZE; offset < size; offset++) {
          memory[destination + offset] = memory[clause + offset];
        }
      }
      clause = next;
    }
    return clause;
  }

  endCompaction(): void {
    this.end = this.plannedEnd;
    this.wasted = 0;
  }

  private waste(clause: ClauseRef, slots: number): void {
    if (this.wasted === 0 || clause < this.firstWasteful) {
      this.firstWasteful = clause;
    }
    this.wasted += slots;
  }
}
