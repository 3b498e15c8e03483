import type { Float } from '../../base/float.js';
import type { Brancher } from '../branch/brancher.js';
import type { State } from '../state/state.js';

/** A mode that finds conflicts more slowly than this must not hold on to its first turn. */
const SLOW_CONFLICT_TICKS = 10_000;
/** The mode that goes first suits the problem better, and its later turns are this much longer. */
const LEADING_SHARE = 2;

/**
 * Takes turns between the focused mode, which is good at refuting, and the stable one, which is
 * good at finding models (Oh 2015). The turns grow ever longer.
 */
export class Modes {
  private turns = 0;
  /** The ticks that the first turn took. */
  private unit: Float = 0;
  private turnStart: Float = 0;

  constructor(
    private readonly state: State,
    private readonly brancher: Brancher,
  ) {}

  /** Finite domains start in the stable mode, whose order knows them. */
  begin(): void {
    const mode = this.state.options.mode;
    this.brancher.setStable(
      mode === 'alternate' ? this.brancher.branchesOnVariables() : mode === 'stable',
    );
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
    const round = 1 + (this.turns >> 1);
    const share = this.turns % 2 === 0 ? LEADING_SHARE : 1;
    return statistics.ticks - this.turnStart > share * this.unit * round * round;
  }

  change(): void {
    const ticks = this.state.statistics.ticks;
    if (this.turns++ === 0) {
      this.unit = ticks;
    }
    this.turnStart = ticks;
    this.brancher.setStable(!this.brancher.stable);
  }
}
