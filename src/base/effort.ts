import type { Budget } from './budget.js';
import type { Float } from './float.js';

/** Counts effort independently of the machine. A tick is about one cache line fetched. */
export interface TickCounter {
  ticks: Float;
}

/** The effort between two pauses: a few milliseconds. */
export const TICKS_PER_SLICE = 200_000;

/** The ticks that one pass may spend, and when it should pause. */
export class Effort {
  private readonly end: Float;
  private nextPause: Float;

  constructor(
    private readonly counter: TickCounter,
    private readonly budget: Budget,
    private readonly ticks: Float,
    private readonly ticksPerSlice = TICKS_PER_SLICE,
  ) {
    this.end = counter.ticks + ticks;
    this.nextPause = counter.ticks + ticksPerSlice;
  }

  get isSpent(): boolean {
    return this.counter.ticks >= this.end || this.budget.stopped;
  }

  spend(ticks: Float): void {
    this.counter.ticks += ticks;
  }

  /** A share of this effort, counted from now. */
  share(fraction: number): Effort {
    return new Effort(this.counter, this.budget, this.ticks * fraction, this.ticksPerSlice);
  }

  /** True once for each slice of effort. */
  takePause(): boolean {
    if (this.counter.ticks < this.nextPause) {
      return false;
    }
    this.nextPause = this.counter.ticks + this.ticksPerSlice;
    return true;
  }
}
