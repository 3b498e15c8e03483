import { atomOf, NO_ATOM } from '../../base/literal.js';
import type { Brancher } from '../branch/brancher.js';
import type { State } from '../state/state.js';
import { createRestartPolicy, type RestartPolicy } from './restart-policies.js';

/** Each mode restarts by a policy of its own. */
export class Restarts {
  private readonly focusedPolicy: RestartPolicy;
  private policy: RestartPolicy;

  constructor(
    private readonly state: State,
    private readonly brancher: Brancher,
  ) {
    this.focusedPolicy = createRestartPolicy(state.options.restart, false);
    this.policy = this.focusedPolicy;
  }

  /** The stable mode's schedule starts over on each of its turns. */
  followMode(): void {
    const { stable } = this.brancher;
    this.policy = stable
      ? createRestartPolicy(this.state.options.restart, true)
      : this.focusedPolicy;
  }

  noteConflict(glue: number, learnedSize: number): void {
    this.policy.noteConflict(glue, learnedSize, this.state.trail.size);
  }

  isDue(): boolean {
    return this.policy.isDue();
  }

  /** Restarts, keeping the assumptions' levels. */
  restart(assumptionLevels: number): void {
    this.state.statistics.restarts++;
    this.policy.noteRestart();
    this.brancher.backtrack(this.reusableLevel(assumptionLevels));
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
      if (order.rank(atomOf(trail.decisionAbove(level))) <= rank) {
        break;
      }
      level++;
    }
    return level;
  }
}
