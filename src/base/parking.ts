import type { Budget } from './budget.js';
import { stepStopped, type Work } from './work.js';

/**
 * Answers a stop at the very next pause, however long the work would take to wind up. That is put
 * off until its owner is used again.
 */
export class Parking {
  private parked: { readonly work: Work<unknown>; readonly budget: Budget } | undefined;

  get isEmpty(): boolean {
    return this.parked === undefined;
  }

  /** Winds up what is parked, and then runs the work. Gives nothing if the budget stops either. */
  *run<Result>(work: Work<Result>, budget: Budget): Work<Result | undefined> {
    while (this.windUpSome()) {
      yield;
      if (budget.stopped) {
        return undefined;
      }
    }
    for (let step = work.next(); ; step = work.next()) {
      if (step.done) {
        return step.value;
      }
      yield;
      if (budget.stopped) {
        this.parked = { work, budget };
        return undefined;
      }
    }
  }

  /** Winds up what is parked, without a pause. */
  clear(): void {
    while (this.parked !== undefined) {
      this.windUpSome();
    }
  }

  /** Gives true if some is left. */
  private windUpSome(): boolean {
    if (this.parked !== undefined && stepStopped(this.parked.work, this.parked.budget)) {
      this.parked = undefined;
    }
    return this.parked !== undefined;
  }
}
