import type { Budget } from '../../base/budget.js';
import { InternalError } from '../../base/errors.js';
import type { IntVector } from '../../base/int-vector.js';
import { NO_LITERAL, type Lit } from '../../base/literal.js';
import { inSlices, type Work } from '../../base/work.js';
import { Brancher } from '../branch/brancher.js';
import { Analysis } from '../learn/analysis.js';
import { DecisionTracer } from '../learn/decision-tracer.js';
import { CORE_GLUE } from '../learn/tiers.js';
import { MaskPacker } from '../load/mask-packer.js';
import { Propagation } from '../propagate/propagation.js';
import { Exchange, type Sharing } from '../share/exchange.js';
import { ReportingTiers } from '../share/reporting-tiers.js';
import { Simplifier } from '../simplify/simplifier.js';
import { LEAST_WORK } from '../state/kernel.js';
import { binaryReason, NO_REASON } from '../state/reason.js';
import type { State } from '../state/state.js';
import { FALSE, TRUE } from '../state/trail.js';
import { descendToPhases } from '../walk/gradient.js';
import { LuckyPhases } from './lucky.js';
import { Modes } from './modes.js';
import { Reduction } from './reduce.js';
import { Rephasing } from './rephase.js';
import { Restarts } from './restart.js';

export type Verdict = 'sat' | 'unsat' | 'unknown';

const QUICK_TICKS = 5000;
const ASSUMPTIONS_PER_PAUSE = 5000;
/** Longer slices make up for handing each propagator to the kernel. */
const TICKS_PER_PROPAGATOR = 200;

/** Conflict-driven clause learning, under assumptions. */
export class Search {
  /** After "unsat": the assumptions that are to blame. */
  core: Lit[] = [];
  /** Whether the clauses have had their first round of simplification. */
  hasSimplified = false;

  private hasBegun = false;
  private expectsQuickAnswer = false;
  private assumptions: Lit[] = [];
  private readonly propagation: Propagation;
  private readonly brancher: Brancher;
  private readonly tiers: ReportingTiers;
  private readonly analysis: Analysis;
  private readonly restarts: Restarts;
  private readonly reduction: Reduction;
  private readonly modes: Modes;
  private readonly rephasing: Rephasing;
  private readonly simplifier: Simplifier;
  private readonly tracer: DecisionTracer;

  constructor(
    private readonly state: State,
    private readonly branchPrefix: IntVector,
  ) {
    this.propagation = new Propagation(state);
    this.brancher = new Brancher(state, branchPrefix);
    this.tiers = new ReportingTiers(state);
    this.analysis = new Analysis(state, this.tiers);
    this.restarts = new Restarts(state, this.brancher);
    this.reduction = new Reduction(state);
    this.modes = new Modes(state, this.brancher);
    this.rephasing = new Rephasing(state, this.brancher);
    this.simplifier = new Simplifier(state, this.propagation);
    this.tracer = new DecisionTracer(state);
  }

  get assumedCount(): number {
    return this.assumptions.length;
  }

  /** The first few assumptions may be selectors. After "sat", the model stays on the trail. */
  *run(assumptions: Lit[], selectorCount: number, budget: Budget): Work<Verdict> {
    let shared = 0;
    while (shared < assumptions.length && assumptions[shared] === this.assumptions.at(shared)) {
      shared++;
    }
    this.brancher.backtrack(shared);
    this.brancher.phases.target.length = 0;
    this.assumptions = assumptions;
    this.tiers.assumptionLevels = selectorCount;
    this.core = [];
    yield* this.brancher.addNewAtoms();
    if (!this.hasBegun && !this.state.refuted && !budget.stopped) {
      yield* this.begin(budget);
      yield;
    }
    while (!this.state.refuted) {
      if (budget.stopped) {
        return 'unknown';
      }
      const verdict = this.searchAWhile(budget);
      this.expectsQuickAnswer = verdict !== 'unknown';
      if (verdict === 'unsat' && !this.state.refuted) {
        this.core = this.traceCore();
      }
      if (verdict !== 'unknown') {
        return verdict;
      }
      if (!budget.stopped) {
        yield* this.maintain(budget);
      }
      yield;
    }
    return 'unsat';
  }

  /** Starts trading clauses with other engines, or stops. */
  share(sharing: Sharing | undefined): Exchange | undefined {
    const { state, brancher, tiers } = this;
    tiers.exchange = sharing && new Exchange(state, brancher, tiers, sharing);
    return tiers.exchange;
  }

  returnToRoot(): void {
    this.brancher.backtrack(0);
  }

  /** Assumes enough of these literals of the model to force the rest, and gives those. */
  *extendAssumptions(literals: readonly Lit[]): Work<Lit[]> {
    const { trail, marks } = this.state;
    const assumptions = this.assumptions;
    const before = assumptions.length;
    // The decisions that found the model serve for as long as they are among the literals.
    literals.forEach((literal) => (marks[literal] = 1));
    while (
      assumptions.length < trail.level &&
      marks[trail.decisionAbove(assumptions.length)] === 1
    ) {
      assumptions.push(trail.decisionAbove(assumptions.length));
    }
    literals.forEach((literal) => (marks[literal] = 0));
    this.brancher.backtrack(assumptions.length);
    yield* inSlices(literals.length, ASSUMPTIONS_PER_PAUSE, (from, to) => {
      for (let index = from; index < to; index++) {
        this.assumeUnlessForced(literals[index]);
      }
    });
    return assumptions.slice(before);
  }

  prefer(literals: Iterable<Lit>): void {
    this.brancher.backtrack(this.assumptions.length);
    for (const literal of literals) {
      this.brancher.phases.prefer(literal);
    }
  }

  private assumeUnlessForced(literal: Lit): void {
    if (this.state.trail.values[literal] !== TRUE) {
      this.assumptions.push(literal);
      if (!this.assumeNext() || !this.propagation.run()) {
        throw new InternalError("a model's own literals led to a conflict");
      }
    }
  }

  private searchAWhile(budget: Budget): Verdict {
    const { kernel, statistics, constraints } = this.state;
    // Handing the state to the kernel takes longer than many an incremental question.
    if (this.expectsQuickAnswer) {
      return this.runSlice(budget, QUICK_TICKS);
    }
    const usual = this.state.ticksPerSlice + TICKS_PER_PROPAGATOR * constraints.count;
    // The first slices are short, so that the kernel takes over as soon as it pays.
    const ticks = statistics.ticks < LEAST_WORK ? QUICK_TICKS : usual;
    return kernel.run(this, this.runSlice, budget, ticks);
  }

  /** Searches until there is a verdict, or it is time for a pause or for maintenance. */
  private runSlice(budget: Budget, ticks: number): Verdict {
    const { trail, statistics } = this.state;
    const sliceEnd = statistics.ticks + ticks;
    for (;;) {
      if (!this.propagation.run()) {
        const level = this.analysis.conflictLevel();
        if (level < trail.level) {
          this.brancher.backtrack(level);
        }
        if (level === 0) {
          this.state.refute();
          return 'unsat';
        }
        if (budget.conflictsLeft-- <= 0) {
          budget.stop('conflict-limit');
          this.returnToRoot();
          return 'unknown';
        }
        this.learnFromConflict();
      } else if (statistics.ticks > sliceEnd || this.isMaintenanceDue()) {
        return 'unknown';
      } else if (trail.level < this.assumptions.length) {
        if (!this.assumeNext()) {
          return 'unsat';
        }
      } else if (this.restarts.isDue()) {
        this.restarts.restart(this.assumptions.length);
      } else if (!this.decide()) {
        return 'sat';
      }
    }
  }

  private isMaintenanceDue(): boolean {
    return (
      this.reduction.isDue() ||
      this.simplifier.isDue() ||
      this.modes.isDue() ||
      this.rephasing.isDue()
    );
  }

  private *maintain(budget: Budget): Work<void> {
    if (this.reduction.isDue()) {
      yield* this.reduction.reduce();
    }
    if (this.modes.isDue()) {
      this.returnToRoot();
      this.modes.change();
      this.restarts.followMode();
    }
    if (this.rephasing.isDue()) {
      this.returnToRoot();
      yield* this.rephasing.rephase(budget);
    }
    if (this.simplifier.isDue()) {
      this.returnToRoot();
      yield* this.simplifier.run(budget);
      this.hasSimplified = true;
    }
    this.tiers.exchange?.trade();
  }

  /** What comes before the very first decision. */
  private *begin(budget: Budget): Work<void> {
    const { state, propagation } = this;
    const effort = state.effort(budget, Infinity);
    this.hasBegun = true;
    if (state.options.valueMasks && state.domains.count > 0) {
      yield* new MaskPacker(state).run();
    }
    if (!state.kernel.run(propagation, propagation.run)) {
      state.refute();
      return;
    }
    this.modes.begin();
    this.restarts.followMode();
    if (state.options.gradientPhases) {
      yield* descendToPhases(state, this.brancher.phases, effort);
    }
    if (state.options.lucky && this.assumptions.length === 0 && this.branchPrefix.length === 0) {
      yield* new LuckyPhases(state, propagation).run(effort);
    }
  }

  /** Gives the next assumption a level of its own. False if it cannot hold. */
  private assumeNext(): boolean {
    const trail = this.state.trail;
    const assumption = this.assumptions[trail.level];
    const value = trail.values[assumption];
    if (value === FALSE) {
      return false;
    }
    if (value === TRUE) {
      trail.openLevel();
    } else {
      trail.decide(assumption);
    }
    return true;
  }

  /** The next assumption, which is false, and those that make it so. */
  private traceCore(): Lit[] {
    const assumption = this.assumptions[this.state.trail.level];
    this.tracer.traceFalse(assumption);
    return [assumption, ...this.tracer.decisions.view()];
  }

  /** False if nothing is left to decide. */
  private decide(): boolean {
    const literal = this.brancher.pick();
    if (literal === NO_LITERAL) {
      return false;
    }
    this.state.statistics.decisions++;
    this.state.trail.decide(literal);
    return true;
  }

  private learnFromConflict(): void {
    const { analysis, brancher } = this;
    this.state.statistics.conflicts++;
    analysis.run();
    this.tiers.exchange?.noteLearned(analysis.learned, analysis.glue);
    brancher.noteConflict(analysis);
    this.restarts.noteConflict(analysis.glue, analysis.learned.length);
    brancher.backtrack(analysis.backjumpLevel);
    this.assertLearned();
  }

  private assertLearned(): void {
    const { trail, clauses, proof, statistics } = this.state;
    const { items: literals, length: size } = this.analysis.learned;
    statistics.learnedLiterals += size;
    statistics.coreClauses += Number(this.analysis.glue <= CORE_GLUE);
    proof.add(literals, 0, size);
    if (size === 1) {
      trail.assign(literals[0], NO_REASON);
    } else if (size === 2) {
      clauses.addBinary(literals[0], literals[1]);
      trail.assign(literals[0], binaryReason(literals[1]));
    } else {
      const clause = clauses.arena.add(literals, size);
      this.tiers.admit(clause, this.analysis.glue);
      clauses.watch(clause);
      trail.assign(literals[0], clause);
    }
  }
}
