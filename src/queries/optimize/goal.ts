import type { Objective } from '../../problem/constraints.js';
import type { LinearSum, Specification } from '../../problem/specification.js';

export interface Goal {
  readonly sense: Objective['sense'];
  /** By default, the objective that the input came with. */
  readonly sum?: LinearSum;
}

/** What the input asks for, if anything. */
export function goalOf({ objective, problem }: Specification): Goal | undefined {
  const own = objective ?? problem.objective;
  return own && { sense: own.sense };
}
