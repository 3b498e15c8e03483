import type { Float } from '../../base/float.js';
import { IntVector } from '../../base/int-vector.js';
import { atomOf, type Lit } from '../../base/literal.js';
import { IntSorter } from '../../base/sort.js';
import { CORE_GLUE } from '../learn/tiers.js';
import type { ClauseRef } from '../state/clause-arena.js';
import type { State } from '../state/state.js';
import { TRUE } from '../state/trail.js';

/** The share of the idle learned clauses that one reduction deletes. */
const DELETED_SHARE = 0.75;
const TOLERATED_WASTE = 1 << 20;
const RANK_BITS = 15;
const RANK_MAX = (1 << RANK_BITS) - 1;

/** Thins out the learned clauses, so that propagation stays fast. */
export class Reduction {
  private dueAt: Float;
  private readonly candidates = new IntVector();
  private readonly badness = new IntVector();
  private readonly sorter = new IntSorter();

  constructor(private readonly state: State) {
    this.dueAt = state.options.reduceInterval;
  }

  isDue(): boolean {
    return this.state.statistics.conflicts >= this.dueAt || this.isArenaMostlyWaste();
  }

  reduce(): void {
    const { statistics, options, clauses, trail } = this.state;
    if (statistics.conflicts < this.dueAt) {
      clauses.collectGarbage(trail);
      return;
    }
    statistics.reductions++;
    this.collectCandidates();
    this.deleteWorst(Math.ceil(this.candidates.length * DELETED_SHARE));
    clauses.collectGarbage(trail);
    const interval = options.reduceInterval * Math.sqrt(statistics.reductions + 1);
    this.dueAt = statistics.conflicts + Math.ceil(interval);
  }

  /** Propagators' explanations pile up in the arena. */
  private isArenaMostlyWaste(): boolean {
    const { wasted, end } = this.state.clauses.arena;
    return wasted > TOLERATED_WASTE && 2 * wasted > end;
  }

  /** Ages the learned clauses, and gathers those that have been idle too long. */
  private collectCandidates(): void {
    const arena = this.state.clauses.arena;
    this.candidates.clear();
    this.badness.clear();
    for (let clause = arena.first(); clause < arena.end; clause = arena.next(clause)) {
      if (!arena.isLearned(clause) || arena.isGarbage(clause)) {
        continue;
      }
      const life = arena.life(clause);
      if (life > 0) {
        arena.setLife(clause, life - 1);
      } else if (arena.glue(clause) > CORE_GLUE && !this.isReason(clause)) {
        this.candidates.push(clause);
        this.badness.push(this.badnessOf(clause));
      }
    }
  }

  private deleteWorst(count: number): void {
    const { candidates, badness } = this;
    if (count === 0) {
      return;
    }
    this.sorter.sort(badness.items, badness.length);
    const threshold = badness.items[badness.length - count];
    // Of clauses that are equally bad, the older ones go.
    let ties = 0;
    while (ties < count && badness.items[badness.length - count + ties] === threshold) {
      ties++;
    }
    for (let index = 0; index < candidates.length; index++) {
      const clause = candidates.items[index];
      const own = this.badnessOf(clause);
      if (own > threshold || (own === threshold && ties-- > 0)) {
        this.state.clauses.delete(clause);
      }
    }
  }

  /** Orders clauses by glue, and then by size. */
  private badnessOf(clause: ClauseRef): number {
    const arena = this.state.clauses.arena;
    const glue = Math.min(arena.glue(clause), RANK_MAX);
    return (glue << RANK_BITS) | Math.min(arena.size(clause), RANK_MAX);
  }

  private isReason(clause: ClauseRef): boolean {
    const memory = this.state.clauses.arena.memory;
    return this.implies(clause, memory[clause]) || this.implies(clause, memory[clause + 1]);
  }

  private implies(clause: ClauseRef, literal: Lit): boolean {
    const trail = this.state.trail;
    return trail.values[literal] === TRUE && trail.reasonOf(atomOf(literal)) === clause;
  }
}
