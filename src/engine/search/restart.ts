import { atomOf, NO_ATOM } from '../../base/literal.js';
import type { Brancher } from '../branch/brancher.js';
import type { State } from '../state/state.js';
import { MovingAverage } from './moving-average.js';

const RECENT_WINDOW = 33;
const LONG_RUN_WINDOW = 100_000;
/** How much worse than usual the recent glues must be. */
const MARGIN = 1.1;
const FOCUSED_MIN_CONFLICTS = 2;
const LUBY_UNIT = 1024;

/** The sequence 1, 1, 2, 1, 1, 2, 4, ... at an index from 1 (Luby, Sinclair, Zuckerman 1993). */
export function luby(index: number): number {
  let rest = index;
  for (;;) {
    const power = 1 << (31 - Math.clz32(rest));
    if (rest === 2 * power - 1) {
      return power;
    }
    rest -= power - 1;
  }
}

/** The focused mode restarts when its clauses get worse; the stable one rarely, on a schedule. */
export class Restarts {
  private readonly recentGlue = new MovingAverage(RECENT_WINDOW);
  private readonly usualGlue = new MovingAverage(LONG_RUN_WINDOW);
  private conflicts = 0;
  private lubyIndex = 1;
  private lubyLimit = LUBY_UNIT;

  constructor(
    private readonly state: State,
    private readonly brancher: Brancher,
  ) {}

  noteConflict(glue: number): void {
    this.conflicts++;
    if (!this.brancher.stable) {
      this.recentGlue.add(glue);
      this.usualGlue.add(glue);
    }
  }

  isDue(): boolean {
    if (!this.state.options.restart) {
      return false;
    }
    if (this.brancher.stable) {
      return this.conflicts >= this.lubyLimit;
    }
    return (
      this.conflicts >= FOCUSED_MIN_CONFLICTS &&
      this.recentGlue.value > MARGIN * this.usualGlue.value
    );
  }

  /** Restarts, keeping the assumptions' levels. */
  restart(assumptionLevels: number): void {
    this.state.statistics.restarts++;
    this.conflicts = 0;
    if (this.brancher.stable) {
      this.lubyLimit = LUBY_UNIT * luby(++this.lubyIndex);
    }
    this.brancher.backtrack(this.reusableLevel(assumptionLevels));
  }

  startOver(): void {
    this.conflicts = 0;
    this.lubyIndex = 1;
    this.lubyLimit = LUBY_UNIT;
  }

  /** Decisions that outrank every open atom would only be made again (van der Tak et al. 2011). */
  private reusableLevel(assumptionLevels: number): number {
    const trail = this.state.trail;
    const order = this.brancher.order;
    const next = order.best();
    if (next === NO_ATOM) {
      return trail.level;
    }
    const rank = order.rank(next);
    let level = assumptionLevels;
    while (level < trail.level) {
      const decision = trail.literals[trail.endOfLevel(level)];
      if (order.rank(atomOf(decision)) <= rank) {
        break;
      }
      level++;
    }
    return level;
  }
}
