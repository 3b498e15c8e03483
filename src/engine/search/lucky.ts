import type { Effort } from '../../base/effort.js';
import { negative, positive } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import type { Propagation } from '../propagate/propagation.js';
import type { State } from '../state/state.js';
import { UNASSIGNED } from '../state/trail.js';

/**
 * Tries giving all atoms one value, forward and backward, with propagation but no search. If that
 * works, the model is left on the trail. Otherwise the trail is back at the root, which must have
 * been propagated.
 */
export class LuckyPhases {
  private step = 0;
  private isConsistent = true;

  constructor(
    private readonly state: State,
    private readonly propagation: Propagation,
  ) {}

  *run(effort: Effort): Work<void> {
    for (const backward of [false, true]) {
      for (const truth of [false, true]) {
        this.step = 0;
        this.isConsistent = true;
        while (this.state.kernel.run(this, this.decideSome, backward, truth, effort)) {
          yield;
        }
        if (this.isConsistent) {
          return;
        }
        this.state.backtrack(0);
      }
    }
  }

  /** Gives true when it pauses. */
  private decideSome(backward: boolean, truth: boolean, effort: Effort): boolean {
    const { trail, atomCount, statistics } = this.state;
    for (; this.step < atomCount && this.isConsistent; this.step++) {
      if (effort.takePause()) {
        return true;
      }
      const atom = backward ? atomCount - 1 - this.step : this.step;
      const literal = truth ? positive(atom) : negative(atom);
      if (trail.values[literal] === UNASSIGNED) {
        trail.decide(literal);
        statistics.decisions++;
        this.isConsistent = this.propagation.run() && !effort.isSpent;
      }
    }
    return false;
  }
}
