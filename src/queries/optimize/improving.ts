import { negate } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import { Oracle } from './oracle.js';
import { isOver, type Task } from './task.js';

const CONFLICTS_PER_LEAP = 300;
/** An outdated limit still slows the engine down, so after this many it starts afresh. */
const LIMITS_PER_ORACLE = 12;

/**
 * Asks for a better model until there is none. While models come easily it leaps, asking for twice
 * the last gain, so that a wide range of costs takes few steps.
 */
export function* searchByImproving(task: Task): Work<void> {
  const { bounds, loss } = task;
  const literals = Int32Array.from(loss.weights.keys(), negate);
  const weights = Float64Array.from(loss.weights.values());
  let gain = 1;
  while (!isOver(task)) {
    yield;
    const oracle = new Oracle(task);
    const { atLeasts, clauses, variables } = oracle.problem;
    yield* oracle.start();
    for (let limits = 0; limits < LIMITS_PER_ORACLE && !isOver(task); limits++) {
      const { lower, upper } = bounds;
      gain = Math.min(gain, Math.ceil((upper - lower) / 2));
      const unless = gain > 1 ? variables.addHelper() : undefined;
      atLeasts.push({ literals, weights, bound: loss.total - (upper - gain), unless });
      oracle.preferBest();
      const outcome = yield* unless === undefined
        ? oracle.avoid([])
        : oracle.avoid([unless], CONFLICTS_PER_LEAP);
      if (unless !== undefined) {
        clauses.add([outcome.status === 'sat' ? negate(unless) : unless]);
      }
      if (outcome.status === 'unsat') {
        bounds.raise(upper - gain + 1);
        gain = Math.ceil(gain / 2);
      } else {
        gain = outcome.status === 'sat' ? 2 * gain : 1;
      }
    }
  }
}
