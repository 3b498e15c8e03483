import type { Lit } from '../../base/literal.js';
import type { EngineOptions } from '../../engine/options.js';
import type { Statistics } from '../../engine/statistics.js';
import type { ProblemSnapshot } from '../../problem/snapshot.js';
import type { Conquest } from '../../queries/cubes/conquer.js';
import type { Cube } from '../../queries/cubes/splitter.js';
import type { Ring } from './rings.js';

/** All that a hand needs to begin. It is plain data and shared memory. */
export interface Briefing {
  readonly problem: ProblemSnapshot;
  readonly lemmas: ProblemSnapshot;
  readonly options: EngineOptions;
  readonly rings: readonly Ring[];
  readonly ownRing: number;
  /** The counters of the history map, if it is in use. */
  readonly visits: Int32Array | undefined;
}

export type Task =
  | { readonly kind: 'solve'; readonly assumptions: readonly Lit[] }
  /** Searches the cube for so many conflicts. */
  | { readonly kind: 'try'; readonly cube: Cube; readonly conflicts: number }
  /** Likewise, and then splits it. */
  | {
      readonly kind: 'conquer';
      readonly cube: Cube;
      readonly conflicts: number;
      readonly parts: number;
    };

export type Report =
  | Conquest
  /** A try has ended without an answer. The higher the promise, the likelier a model seems. */
  | { readonly status: 'open'; readonly promise: number }
  /** The hand's thread has run out of memory. It has not done the task, and will do no other. */
  | { readonly status: 'lost' };

/** A thread that has been started, and waits to be told of the problem. */
export interface Recruit {
  brief(briefing: Briefing): Hand;
  dismiss(): void;
}

/** An engine of its own, on some thread, that does one task at a time. */
export interface Hand {
  /** Its work so far, as last heard. */
  readonly statistics: Readonly<Statistics>;
  start(task: Task): void;
  /** Gives the report once the task is done. It takes a few milliseconds at most. */
  poll(): Report | undefined;
}
