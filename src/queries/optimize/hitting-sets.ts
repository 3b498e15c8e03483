import { Effort } from '../../base/effort.js';
import type { Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import { HittingSetSolver } from './hitting-set-solver.js';
import { Oracle } from './oracle.js';
import { regroup } from './regroup.js';
import { shrinkCore } from './shrink.js';
import { isOver, type Task } from './task.js';

/**
 * Implicit hitting sets (Davies and Bacchus 2011). Every model makes a literal of each core true, so
 * the lightest set that meets all cores is a lower bound, and a model within that set is optimal.
 */
export function* searchByHittingSets(task: Task): Work<void> {
  const { bounds, budget, statistics } = task;
  const oracle = new Oracle(task);
  const weights = new Map(task.loss.weights);
  const paid = yield* regroup(oracle.problem, weights);
  const weightOf = (literal: Lit): number => weights.get(literal)!;
  const solver = new HittingSetSolver(weights);
  const effort = new Effort(statistics, budget, Infinity);
  yield* oracle.start();
  let least = 0;
  while (!isOver(task)) {
    const lightest = yield* solver.solve(least, bounds.upper - paid, effort);
    if (budget.stopped) {
      return;
    }
    if (lightest === undefined) {
      bounds.close();
      return;
    }
    least = lightest.reduce((sum, literal) => sum + weightOf(literal), 0);
    bounds.raise(paid + least);

    // Exact hitting sets are dear, so this one grows greedily until it allows a model.
    const allowed = new Set(lightest);
    while (!isOver(task)) {
      const outcome = yield* oracle.avoid([...weights.keys()].filter((one) => !allowed.has(one)));
      if (outcome.status !== 'unsat') {
        break;
      }
      const core = yield* shrinkCore(task, oracle, outcome.core, weights);
      if (!isOver(task)) {
        solver.add(core);
        allowed.add(
          core.reduce((best, other) => (weightOf(other) < weightOf(best) ? other : best)),
        );
      }
    }
  }
}
