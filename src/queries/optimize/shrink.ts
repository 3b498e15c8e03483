import type { Lit } from '../../base/literal.js';
import type { Weights } from '../../base/weights.js';
import type { Work } from '../../base/work.js';
import type { Oracle } from './oracle.js';
import { isOver, type Task } from './task.js';

const CONFLICTS_PER_ATTEMPT = 500;
/** After this many ticks, a core stays as it is. */
const TICKS_PER_CORE = 10_000_000;

/** Drops the literals that the core is quickly shown not to need, the lightest first. */
export function* shrinkCore(
  task: Task,
  oracle: Oracle,
  core: readonly Lit[],
  weights: Weights,
): Work<Lit[]> {
  const end = task.statistics.ticks + TICKS_PER_CORE;
  const needed: Lit[] = [];
  let untried = [...core].sort((first, second) => weights.get(second)! - weights.get(first)!);
  while (untried.length > 0 && needed.length + untried.length > 1) {
    if (isOver(task) || task.statistics.ticks > end) {
      break;
    }
    const candidate = untried.pop()!;
    const outcome = yield* oracle.avoid(untried.concat(needed), CONFLICTS_PER_ATTEMPT);
    if (outcome.status === 'unsat') {
      const smaller = new Set(outcome.core);
      untried = untried.filter((literal) => smaller.has(literal));
    } else {
      needed.push(candidate);
    }
  }
  return needed.concat(untried);
}
