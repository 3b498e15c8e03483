import type { Effort } from '../../base/effort.js';
import type { IntLists } from '../../base/int-lists.js';
import { IntVector } from '../../base/int-vector.js';
import { negate, type Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import { DecisionTracer } from '../learn/decision-tracer.js';
import type { Propagation } from '../propagate/propagation.js';
import { NO_CLAUSE, type ClauseRef } from '../state/clause-arena.js';
import type { State } from '../state/state.js';
import { TRUE } from '../state/trail.js';
import type { Root } from './root.js';
import { VivifySchedule } from './vivify-schedule.js';

/**
 * Vivification (Piette, Hamadi, Saïs 2008; Luo and others 2017): falsifies a clause's literals one
 * by one. If propagation fails early, or decides some of them, a part of the clause will do.
 */
export class Vivification {
  private readonly tracer: DecisionTracer;
  private readonly shorter = new IntVector();
  /** They stay watched until the pass ends, which does no harm, since they still follow. */
  private readonly superseded = new IntVector();

  constructor(
    private readonly state: State,
    private readonly propagation: Propagation,
    private readonly root: Root,
  ) {
    this.tracer = new DecisionTracer(state);
  }

  /** Tries the useful learned clauses, or else the problem's own. The root must be swept. */
  *run(learned: boolean, effort: Effort): Work<void> {
    const schedule = new VivifySchedule(this.state);
    yield* schedule.plan(learned);
    while (this.state.kernel.run(this, this.vivifySome, schedule, effort)) {
      yield;
    }
    yield* this.state.housekeeping.collectGarbage();
  }

  /** Gives true when it pauses. */
  private vivifySome(schedule: VivifySchedule, effort: Effort): boolean {
    while (schedule.hasNext && !effort.isSpent && !this.state.refuted) {
      const candidate = schedule.next();
      this.vivify(schedule.clauses.items[candidate], schedule.literals, candidate);
      if (effort.takePause()) {
        return true;
      }
    }
    this.windUp();
    return false;
  }

  private windUp(): void {
    const { state, superseded } = this;
    state.backtrack(0);
    this.root.settle();
    while (superseded.length > 0) {
      state.clauses.delete(superseded.pop());
    }
  }

  private vivify(clause: ClauseRef, lists: IntLists, list: number): void {
    const { trail, clauses } = this.state;
    const literals = lists.entries.items;
    const end = lists.end(list);
    clauses.arena.markVivified(clause);
    let level = 0;
    for (let index = lists.start(list); index < end; index++) {
      const literal = literals[index];
      // The previous clause's decisions serve for as long as this one would make the same.
      if (level < trail.level && trail.decisionAbove(level) === negate(literal)) {
        level++;
        continue;
      }
      if (trail.isFalseBefore(literal, trail.endOfLevel(level))) {
        continue;
      }
      this.state.backtrack(level);
      if (trail.values[literal] === TRUE) {
        this.useImplied(clause, literal);
        return;
      }
      trail.decide(negate(literal));
      level++;
      if (!this.propagation.run()) {
        this.tracer.traceConflict();
        this.state.backtrack(level - 1);
        this.shortenToDecisions(clause);
        return;
      }
    }
  }

  /** The decisions so far imply one of the clause's literals, if only through the clause itself. */
  private useImplied(clause: ClauseRef, implied: Lit): void {
    if (this.state.trail.isFalseBefore(negate(implied), this.state.trail.endOfLevel(0))) {
      return;
    }
    this.tracer.traceFalse(negate(implied));
    this.tracer.decisions.push(negate(implied));
    this.shortenToDecisions(clause);
  }

  private shortenToDecisions(clause: ClauseRef): void {
    const { state, shorter } = this;
    const arena = state.clauses.arena;
    const decisions = this.tracer.decisions;
    if (decisions.length >= arena.size(clause)) {
      return;
    }
    shorter.clear();
    for (let index = 0; index < decisions.length; index++) {
      shorter.push(negate(decisions.items[index]));
    }
    state.statistics.vivified++;
    state.backtrack(0);
    const replacement = state.addDerivedClause(shorter);
    if (replacement !== NO_CLAUSE) {
      arena.inheritStanding(replacement, clause);
      state.clauses.watch(replacement);
    }
    this.superseded.push(clause);
    this.root.settle();
  }
}
