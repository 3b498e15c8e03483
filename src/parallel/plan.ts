import { availableParallelism } from 'node:os';

export const MAX_THREADS = 256;

/** How a search uses the cores of one machine. */
export interface ThreadOptions {
  /** How many threads search, the calling one included: 1 to 256, or `auto` for one a core. */
  readonly threads?: number | 'auto';
  /** Divides the search space among the threads, where they would otherwise race through all of it. */
  readonly cubes?: boolean;
  /** With `cubes`: takes turns among the cubes, and favors those that seem close to a solution. */
  readonly bestFirst?: boolean;
  /** Steers the further threads away from assignments that some thread has been near. */
  readonly historyMap?: boolean;
}

/** @internal */
export type Plan = Required<ThreadOptions> & { readonly threads: number };

/** @internal */
export function isThreadCount(threads: unknown): threads is number | 'auto' {
  return (
    threads === 'auto' ||
    (typeof threads === 'number' &&
      Number.isInteger(threads) &&
      threads >= 1 &&
      threads <= MAX_THREADS)
  );
}

/**
 * Gives undefined if the plain search is all that is asked for.
 * @internal
 */
export function planOf(options: ThreadOptions): Plan | undefined {
  const { threads: wanted = 1, cubes = false, bestFirst = false, historyMap = false } = options;
  const threads = wanted === 'auto' ? Math.min(availableParallelism(), MAX_THREADS) : wanted;
  return threads > 1 || cubes ? { threads, cubes, bestFirst, historyMap } : undefined;
}
