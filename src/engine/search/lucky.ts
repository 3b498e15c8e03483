import { negative, positive } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import type { Effort } from '../../base/effort.js';
import type { State } from '../state/state.js';
import { UNASSIGNED } from '../state/trail.js';
import type { Propagation } from './propagate.js';

/**
 * Tries giving all atoms one value, forward and backward, with propagation but no search. If that
 * works, the model is left on the trail. Otherwise the trail is back at the root, which must have
 * been propagated.
 */
export function* tryLuckyPhases(
  state: State,
  propagation: Propagation,
  effort: Effort,
): Work<void> {
  const { trail, atomCount } = state;
  for (const backward of [false, true]) {
    for (const literalOf of [negative, positive]) {
      let consistent = true;
      for (let step = 0; step < atomCount && consistent; step++) {
        const literal = literalOf(backward ? atomCount - 1 - step : step);
        if (trail.values[literal] === UNASSIGNED) {
          trail.decide(literal);
          state.statistics.decisions++;
          consistent = propagation.run() && !effort.isSpent;
          if (effort.takePause()) {
            yield;
          }
        }
      }
      if (consistent) {
        return;
      }
      state.backtrack(0);
    }
  }
}
