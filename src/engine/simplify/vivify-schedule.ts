import { IntLists } from '../../base/int-lists.js';
import { IntVector } from '../../base/int-vector.js';
import type { Lit } from '../../base/literal.js';
import { mergeSort, type Comparer } from '../../base/sort.js';
import type { Work } from '../../base/work.js';
import { MIDDLE_GLUE } from '../learn/tiers.js';
import type { ClauseRef } from '../state/clause-arena.js';
import { overClauses } from '../state/passes.js';
import type { State } from '../state/state.js';

const MAX_CANDIDATES = 20_000;
const MAX_SIZE = 200;

/**
 * The clauses to vivify, each with its most common literals first, and in an order that puts those
 * with a common beginning together, so that they can share decisions.
 */
export class VivifySchedule implements Comparer {
  readonly clauses = new IntVector();
  readonly literals = new IntLists();
  /** Indices into `clauses` and `literals`. */
  private order = new Int32Array(0);
  private taken = 0;
  private readonly tried = new IntVector();
  private readonly counts: Int32Array;

  constructor(private readonly state: State) {
    this.counts = new Int32Array(2 * state.atomCount);
  }

  get hasNext(): boolean {
    return this.taken < this.order.length;
  }

  next(): number {
    return this.order[this.taken++];
  }

  /** Schedules the useful learned clauses, or else the problem's own. */
  *plan(learned: boolean): Work<void> {
    const { state } = this;
    const { kernel } = state;
    yield* overClauses(state, (from, to) => kernel.run(this, this.collect, learned, from, to));
    kernel.run(this, this.arrange);
    yield;
  }

  private collect(learned: boolean, from: ClauseRef, to: number): ClauseRef {
    const arena = this.state.clauses.arena;
    let clause = from;
    for (; clause < to; clause = arena.next(clause)) {
      const isUseful = !learned || (arena.glue(clause) <= MIDDLE_GLUE && arena.life(clause) > 0);
      if (arena.isLearned(clause) === learned && isUseful && arena.size(clause) <= MAX_SIZE) {
        const list = arena.isVivified(clause) ? this.tried : this.clauses;
        list.push(clause);
      }
      if (this.clauses.length === MAX_CANDIDATES) {
        return arena.end;
      }
    }
    return clause;
  }

  /** Each clause has one turn. When all have had theirs, the next pass starts over. */
  private arrange(): void {
    const { clauses, tried } = this;
    const arena = this.state.clauses.arena;
    while (clauses.length === 0 && tried.length > 0) {
      arena.unmarkVivified(tried.pop());
    }
    for (let candidate = 0; candidate < clauses.length; candidate++) {
      const clause = clauses.items[candidate];
      for (let slot = clause; slot < clause + arena.size(clause); slot++) {
        this.counts[arena.memory[slot]]++;
      }
    }
    this.order = new Int32Array(clauses.length);
    for (let candidate = 0; candidate < clauses.length; candidate++) {
      this.addSorted(clauses.items[candidate]);
      this.order[candidate] = candidate;
    }
    mergeSort(this.order, this);
  }

  private addSorted(clause: ClauseRef): void {
    const arena = this.state.clauses.arena;
    const entries = this.literals.entries;
    const start = entries.length;
    entries.pushRange(arena.memory, clause, clause + arena.size(clause));
    const items = entries.items;
    for (let next = start + 1; next < entries.length; next++) {
      const literal = items[next];
      let slot = next;
      for (; slot > start && this.compareLiterals(literal, items[slot - 1]) < 0; slot--) {
        items[slot] = items[slot - 1];
      }
      items[slot] = literal;
    }
    this.literals.close();
  }

  private compareLiterals(first: Lit, second: Lit): number {
    const difference = this.counts[second] - this.counts[first];
    return difference === 0 ? first - second : difference;
  }

  compare(first: number, second: number): number {
    const lists = this.literals;
    const items = lists.entries.items;
    let left = lists.start(first);
    let right = lists.start(second);
    while (left < lists.end(first) && right < lists.end(second)) {
      if (items[left] !== items[right]) {
        return this.compareLiterals(items[left], items[right]);
      }
      left++;
      right++;
    }
    return lists.end(first) - left - (lists.end(second) - right);
  }
}
