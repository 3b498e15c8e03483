import type { Float } from '../../base/float.js';
import type { Brancher } from '../branch/brancher.js';
import type { State } from '../state/state.js';

/**
 * Takes turns between the focused mode, which is good at refuting, and the stable one, which is
 * good at finding models (Oh 2015). Both get the same effort, in ever longer turns.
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
      return statistics.conflicts >= options.modeInterval;
    }
    const round = 1 + (this.turns >> 1);
    return statistics.ticks - this.turnStart > this.unit * round * round;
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
