import type { Budget } from './budget.js';

/**
 * A long computation that pauses every few milliseconds. Whoever drives it may poll the clock,
 * report progress or let the event loop run; a pause never changes the result. The work itself
 * watches its budget, and returns early but in good order once that has stopped.
 */
export type Work<Result> = Generator<void, Result, void>;

/** Drives the work to its end without giving way to the event loop. */
export function finish<Result>(work: Work<Result>, budget: Budget): Result {
  for (;;) {
    budget.poll();
    const step = work.next();
    if (step.done) {
      return step.value;
    }
  }
}

/** One step as if the budget had stopped, which stays as it was. Gives whether the work has ended. */
export function stepStopped(work: Work<unknown>, budget: Budget): boolean {
  const stopReason = budget.stopReason;
  budget.stop('interrupted');
  const { done = false } = work.next();
  budget.stopReason = stopReason;
  return done;
}

/** Has paused work wind up at once. */
export function abandon(work: Work<unknown>, budget: Budget): void {
  let hasEnded = false;
  while (!hasEnded) {
    hasEnded = stepStopped(work, budget);
  }
}

/** Covers the indices below `count` in slices of this length. Short work gets no pause. */
export function* inSlices(
  count: number,
  length: number,
  cover: (from: number, to: number) => void,
): Work<void> {
  for (let from = 0; from < count; from += length) {
    cover(from, Math.min(count, from + length));
    if (count > length) {
      yield;
    }
  }
}

/** Runs work that leaves nothing to wind up, and drops it at the first pause after a stop. */
export function* unlessStopped<Result>(
  work: Work<Result>,
  budget: Budget,
): Work<Result | undefined> {
  while (!budget.stopped) {
    const step = work.next();
    if (step.done) {
      return step.value;
    }
    yield;
  }
  return undefined;
}
