import type { Float } from './float.js';

export type StopReason = 'time-limit' | 'conflict-limit' | 'interrupted';

export interface Limits {
  /** Seconds of wall time, from the budget's creation. */
  readonly timeLimit?: number;
  readonly conflictLimit?: number;
}

/** What one question may spend. Once stopped it stays stopped, and every phase winds up. */
export class Budget {
  stopReason: StopReason | undefined = undefined;
  /** The search counts this down, and stops the budget when it needs more than are left. */
  conflictsLeft: Float;
  private readonly deadline: number;

  constructor({ timeLimit = Infinity, conflictLimit = Infinity }: Limits = {}) {
    this.conflictsLeft = conflictLimit;
    this.deadline = timeLimit === Infinity ? Infinity : now() + timeLimit;
  }

  get stopped(): boolean {
    return this.stopReason !== undefined;
  }

  stop(reason: StopReason): void {
    if (!this.stopped) {
      this.stopReason = reason;
    }
  }

  /** Looks at the clock, and says whether to stop. */
  poll(): boolean {
    if (this.deadline !== Infinity && now() >= this.deadline) {
      this.stop('time-limit');
    }
    return this.stopped;
  }
}

/** In Node, the first use of `performance` loads a dozen modules. */
const uptime = globalThis.process?.uptime;

/** Seconds since some fixed moment. */
export function now(): number {
  return uptime ? uptime() : performance.now() / 1000;
}
