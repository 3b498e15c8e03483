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

/** Has paused work wind up as if its budget had stopped, and leaves the budget as it was. */
export function abandon(work: Work<unknown>, budget: Budget): void {
  const stopReason = budget.stopReason;
  budget.stop('interrupted');
  let step = work.next();
  while (!step.done) {
    step = work.next();
  }
  budget.stopReason = stopReason;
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
