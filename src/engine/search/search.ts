import type { Budget } from '../../base/budget.js';
import type { IntVector } from '../../base/int-vector.js';
import { NO_LITERAL, type Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import { Brancher } from '../branch/brancher.js';
import { Analysis } from '../learn/analysis.js';
import { CORE_GLUE, Tiers } from '../learn/tiers.js';
import { MaskPacker } from '../load/mask-packer.js';
import { Propagation } from '../propagate/propagation.js';
import { Exchange, type Sharing } from '../share/exchange.js';
import { Simplifier } from '../simplify/simplifier.js';
import { LEAST_WORK } from '../state/kernel.js';
import { binaryReason, NO_REASON } from '../state/reason.js';
import type { State } from '../state/state.js';
import { descendToPhases } from '../walk/gradient.js';
import { Assumptions } from './assumptions.js';
import { LuckyPhases } from './lucky.js';
import { Modes } from './modes.js';
import { Reduction } from './reduce.js';
import { Rephasing } from './rephase.js';
import { Restarts } from './restart.js';

export type Verdict = 'sat' | 'unsat' | 'unknown';

/** A slice in JavaScript, which settles most incremental questions. */
const QUICK_TICKS = 5000;
/** Longer slices make up for handing each propagator to the kernel. */
const TICKS_PER_PROPAGATOR = 200;
/** Analysis counts no ticks, but may read the whole trail: 2^6 literals shorten a slice by one. */
const ANALYSIS_SHIFT = 6;

/** Conflict-driven clause learning, under assumptions. */
export class Search {
  /** After "unsat": the assumptions that are to blame. */
  core: Lit[] = [];
  /** Whether the clauses have had their first round of simplification. */
  hasSimplified = false;
  readonly assumptions: Assumptions;

  private hasBegun = false;
  private expectsQuickAnswer = false;
  private exchange: Exchange | undefined = undefined;
  private readonly propagation: Propagation;
  private readonly brancher: Brancher;
  private readonly tiers: Tiers;
  private readonly analysis: Analysis;
  private readonly restarts: Restarts;
  private readonly reduction: Reduction;
  private readonly modes: Modes;
  private readonly rephasing: Rephasing;
  private readonly simplifier: Simplifier;

  constructor(
    private readonly state: State,
    private readonly branchPrefix: IntVector,
  ) {
    this.propagation = new Propagation(state);
    this.brancher = new Brancher(state, branchPrefix);
    this.tiers = new Tiers(state);
    this.analysis = new Analysis(state, this.tiers);
    this.restarts = new Restarts(state, this.brancher);
    this.reduction = new Reduction(state);
    this.modes = new Modes(state, this.brancher);
    this.rephasing = new Rephasing(state, this.brancher);
    this.simplifier = new Simplifier(state, this.propagation);
    this.assumptions = new Assumptions(state, this.brancher, this.propagation);
  }

  /** The first few assumptions may be selectors. After "sat", the model stays on the trail. */
  *run(assumed: Lit[], selectorCount: number, budget: Budget): Work<Verdict> {
    this.assumptions.replace(assumed);
    this.brancher.phases.target.length = 0;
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
        this.core = this.assumptions.traceCore();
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

  /** Starts trading clauses with other engines. */
  share(sharing: Sharing): Exchange {
    this.exchange = new Exchange(this.state, this.brancher, this.tiers, sharing);
    this.tiers.listener = this.exchange;
    return this.exchange;
  }

  stopSharing(): void {
    this.exchange = undefined;
    this.tiers.listener = undefined;
  }

  returnToRoot(): void {
    this.brancher.backtrack(0);
  }

  prefer(literals: Iterable<Lit>): void {
    this.brancher.backtrack(this.assumptions.count);
    for (const literal of literals) {
      this.brancher.phases.prefer(literal);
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
    let sliceEnd = statistics.ticks + ticks;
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
        sliceEnd -= trail.size >> ANALYSIS_SHIFT;
        this.learnFromConflict();
      } else if (statistics.ticks > sliceEnd || this.isMaintenanceDue()) {
        return 'unknown';
      } else if (trail.level < this.assumptions.count) {
        if (!this.assumptions.assumeNext()) {
          return 'unsat';
        }
      } else if (this.restarts.isDue()) {
        this.restarts.restart(this.assumptions.count);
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
    this.exchange?.trade();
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
    if (state.options.lucky && this.assumptions.count === 0 && this.branchPrefix.length === 0) {
      yield* new LuckyPhases(state, propagation).run(effort);
    }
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
    this.exchange?.noteLearned(analysis.learned, analysis.glue);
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
