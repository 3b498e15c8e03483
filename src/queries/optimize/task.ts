import type { Budget } from '../../base/budget.js';
import type { Work } from '../../base/work.js';
import type { EngineOptions } from '../../engine/options.js';
import type { Statistics } from '../../engine/statistics.js';
import type { Problem } from '../../problem/problem.js';
import type { Bounds } from './bounds.js';
import type { Loss } from './loss.js';

/** What a method works on. */
export interface Task {
  /** It has a model. Methods add only to copies of it. */
  readonly problem: Problem;
  readonly loss: Loss;
  readonly bounds: Bounds;
  readonly options: EngineOptions;
  readonly budget: Budget;
  /** This method's own. */
  readonly statistics: Statistics;
}

/** Returns once the task is over. */
export type Method = (task: Task) => Work<void>;

export function isOver({ bounds, budget }: Task): boolean {
  return bounds.areClosed || budget.stopped;
}
