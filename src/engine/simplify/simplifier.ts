import type { Budget } from '../../base/budget.js';
import type { Float } from '../../base/float.js';
import type { Work } from '../../base/work.js';
import type { Propagation } from '../propagate/propagation.js';
import type { State } from '../state/state.js';
import { Elimination } from './eliminate.js';
import { Probing } from './probe.js';
import { Root } from './root.js';
import { Substitution } from './substitute.js';
import { Vivification } from './vivify.js';

/** Each pass may spend this share of the search's effort since that pass last ran. */
const PROBING_SHARE = 0.02;
const LEARNED_VIVIFY_SHARE = 0.2;
const ORIGINAL_VIVIFY_SHARE = 0.03;
const ELIMINATION_SHARE = 0.2;
const ELIMINATION_MIN_TICKS = 10_000_000;
const MAX_GROWTH = 16;
/** Setting a round up costs a few passes over all clauses, which the search must have earned. */
const SEARCH_TICKS_PER_SLOT = 2;
/** A shorter `simplifyInterval` than this asks for rounds whether they are earned or not. */
const LEAST_PATIENT_INTERVAL = 1000;
/** Where conflicts come slowly, the first round waits no longer than this. */
const FIRST_ROUND_TICKS = 5_000_000;
const FIRST_ROUND_TICKS_PER_SLOT = 4;

/** Simplifies the clauses between stretches of search, so that easy problems never pay for it. */
export class Simplifier {
  private readonly root: Root;
  private readonly substitution: Substitution;
  private readonly probing: Probing;
  private readonly vivification: Vivification;
  private rounds = 0;
  private dueAtConflicts: Float;
  private ticksAfterRound: Float = 0;
  private ticksSinceElimination = 0;
  private eliminations = 0;
  private eliminationDueAt = 0;
  /** How many more clauses an elimination may add than it removes. */
  private growth = 0;

  constructor(
    private readonly state: State,
    propagation: Propagation,
  ) {
    this.root = new Root(state, propagation);
    this.substitution = new Substitution(state);
    this.probing = new Probing(state, propagation, this.root);
    this.vivification = new Vivification(state, propagation, this.root);
    this.dueAtConflicts = state.options.simplifyInterval || Infinity;
  }

  isDue(): boolean {
    const { statistics, clauses, options } = this.state;
    const slots = clauses.arena.end + clauses.binaries.used;
    const patience = FIRST_ROUND_TICKS + FIRST_ROUND_TICKS_PER_SLOT * slots;
    const isLate = this.rounds === 0 && options.simplifyInterval > 0 && statistics.ticks > patience;
    if (statistics.conflicts < this.dueAtConflicts && !isLate) {
      return false;
    }
    const owed = Math.min(1, options.simplifyInterval / LEAST_PATIENT_INTERVAL);
    return statistics.ticks - this.ticksAfterRound >= owed * SEARCH_TICKS_PER_SLOT * slots;
  }

  /** The trail must be at the root. */
  *run(budget: Budget): Work<void> {
    const { statistics, options } = this.state;
    const searchTicks = statistics.ticks - this.ticksAfterRound;
    const effort = this.state.effort(budget, searchTicks);
    this.ticksSinceElimination += searchTicks;
    if (options.substitute && (yield* this.root.sweep())) {
      yield* this.substitution.run();
    }
    if (statistics.conflicts >= this.eliminationDueAt) {
      yield* this.eliminate(budget);
    }
    if (options.probe && this.root.settle()) {
      yield* this.probing.run(effort.share(PROBING_SHARE));
    }
    if (options.vivify && (yield* this.root.sweep())) {
      yield* this.vivification.run(true, effort.share(LEARNED_VIVIFY_SHARE));
    }
    if (options.vivify && (yield* this.root.sweep())) {
      yield* this.vivification.run(false, effort.share(ORIGINAL_VIVIFY_SHARE));
    }
    yield* this.root.sweep();
    this.rounds++;
    this.dueAtConflicts =
      statistics.conflicts + options.simplifyInterval * Math.sqrt(this.rounds + 1);
    this.ticksAfterRound = statistics.ticks;
  }

  private *eliminate(budget: Budget): Work<void> {
    const { statistics, options } = this.state;
    const isWanted = options.eliminate || options.subsume;
    if (!isWanted || !this.hasRemovableAtom() || !(yield* this.root.sweep())) {
      return;
    }
    const ticks = ELIMINATION_MIN_TICKS + ELIMINATION_SHARE * this.ticksSinceElimination;
    const effort = this.state.effort(budget, ticks);
    if (yield* new Elimination(this.state).run(this.growth, effort)) {
      this.growth = Math.min(MAX_GROWTH, Math.max(1, 2 * this.growth));
    }
    this.eliminations++;
    this.eliminationDueAt = statistics.conflicts + options.simplifyInterval * this.eliminations;
    this.ticksSinceElimination = 0;
  }

  private hasRemovableAtom(): boolean {
    for (let atom = 0; atom < this.state.atomCount; atom++) {
      if (this.state.removals.isRemovable(atom)) {
        return true;
      }
    }
    return false;
  }
}
