import type { Float } from '../../base/float.js';
import type { Brancher } from '../branch/brancher.js';
import type { State } from '../state/state.js';
import type { Statistics } from '../statistics.js';

/** A mode that finds conflicts more slowly than this must not hold on to its first turn. */
const SLOW_CONFLICT_TICKS = 10_000;
/** The modes get equal effort when this share of the focused one's clauses has a low glue. */
const EVEN_CORE_SHARE = 0.06;
/** Or when the stable one makes this many decisions for each that meets a conflict. */
const EVEN_IDLE_DECISIONS = 2;
const LEAST_FOCUS = 0.125;
const MOST_FOCUS = 2;
const MOST_FOCUS_ON_DOMAINS = 0.5;

/** What one mode has done in all its turns. */
class Tally {
  conflicts = 0;
  decisions = 0;
  coreClauses = 0;

  /** Counts all that the other mode has not done. */
  catchUp(total: Statistics, other: Tally): void {
    this.conflicts = total.conflicts - other.conflicts;
    this.decisions = total.decisions - other.decisions;
    this.coreClauses = total.coreClauses - other.coreClauses;
  }
}

/**
 * Takes turns between the focused mode, which is good at refuting, and the stable one, which is
 * good at finding models (Oh 2015). The turns grow ever longer. Where fast restarts find few clauses
 * of low glue, and nearly every stable decision meets a conflict, the problem has a hard core that
 * the stable mode wears down faster, and that mode gets most of the effort.
 */
export class Modes {
  private turns = 0;
  /** The ticks that the first turn took. */
  private unit: Float = 0;
  private turnEnd: Float = 0;
  private readonly focused = new Tally();
  private readonly stable = new Tally();

  constructor(
    private readonly state: State,
    private readonly brancher: Brancher,
  ) {}

  /** The stable mode goes first, since it finds most easy models within its first turn. */
  begin(): void {
    this.brancher.setStable(this.state.options.mode !== 'focused');
  }

  isDue(): boolean {
    const { options, statistics } = this.state;
    if (options.mode !== 'alternate') {
      return false;
    }
    if (this.turns === 0) {
      const progress = Math.max(statistics.conflicts, statistics.ticks / SLOW_CONFLICT_TICKS);
      return progress >= options.modeInterval;
    }
    return statistics.ticks > this.turnEnd;
  }

  change(): void {
    const { statistics } = this.state;
    const { ticks } = statistics;
    const wasStable = this.brancher.stable;
    if (wasStable) {
      this.stable.catchUp(statistics, this.focused);
    } else {
      this.focused.catchUp(statistics, this.stable);
    }
    if (this.turns++ === 0) {
      this.unit = ticks;
    }
    const round = 1 + this.turns / 2;
    const share = Math.max(1, wasStable ? this.focus() : 1 / this.focus());
    this.turnEnd = ticks + share * this.unit * round * round;
    this.brancher.setStable(!wasStable);
  }

  /** The focused mode's effort, as a multiple of the stable one's. */
  private focus(): number {
    const { focused, stable } = this;
    const byGlue = focused.coreClauses / Math.max(1, focused.conflicts) / EVEN_CORE_SHARE;
    const byDecisions =
      (stable.decisions / Math.max(1, stable.conflicts) - 1) / EVEN_IDLE_DECISIONS;
    const most = this.brancher.branchesOnVariables() ? MOST_FOCUS_ON_DOMAINS : MOST_FOCUS;
    return Math.min(most, Math.max(LEAST_FOCUS, byGlue, byDecisions));
  }
}
