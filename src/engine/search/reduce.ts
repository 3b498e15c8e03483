import type { Float } from '../../base/float.js';
import { IntVector } from '../../base/int-vector.js';
import { atomOf, type Lit } from '../../base/literal.js';
import { IntSorter } from '../../base/sort.js';
import type { Work } from '../../base/work.js';
import { CORE_GLUE } from '../learn/tiers.js';
import type { ClauseRef } from '../state/clause-arena.js';
import { overClauses } from '../state/passes.js';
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

  *reduce(): Work<void> {
    const { state } = this;
    const { statistics, options, kernel } = state;
    if (statistics.conflicts >= this.dueAt) {
      statistics.reductions++;
      this.candidates.clear();
      this.badness.clear();
      yield* overClauses(state, (from, to) => kernel.run(this, this.collectCandidates, from, to));
      kernel.run(this, this.deleteWorst, Math.ceil(this.candidates.length * DELETED_SHARE));
      const interval = options.reduceInterval * Math.sqrt(statistics.reductions + 1);
      this.dueAt = statistics.conflicts + Math.ceil(interval);
    }
    yield* state.housekeeping.collectGarbage();
  }

  /** Propagators' explanations pile up in the arena. */
  private isArenaMostlyWaste(): boolean {
    const { wasted, end } = this.state.clauses.arena;
    return wasted > TOLERATED_WASTE && 2 * wasted > end;
  }

  /** Ages the learned clauses, and gathers those that have been idle too long. */
  private collectCandidates(from: ClauseRef, to: number): ClauseRef {
    const arena = this.state.clauses.arena;
    let clause = from;
    for (; clause < to; clause = arena.next(clause)) {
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
    return clause;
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
