import { Budget, now, type Limits, type StopReason } from '../../base/budget.js';
import type { Work } from '../../base/work.js';
import type { OutputFlags } from '../flags/common.js';
import { ProgressLine } from './progress-line.js';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;
const SECONDS_BETWEEN_TURNS = 0.05;
const MILLISECONDS_BETWEEN_TICKS = 250;

type RunFlags = Limits & Pick<OutputFlags, 'quiet'>;

/** One command's use of time: its limits, Ctrl-C and the progress line. */
export class Run {
  readonly budget: Budget;
  private readonly start = now();
  private readonly progress: ProgressLine | undefined;
  private readonly interrupt = (): void => this.budget.stop('interrupted');

  /** The run lasts until the action has settled. */
  static async during<Result>(
    flags: RunFlags,
    action: (run: Run) => Promise<Result>,
  ): Promise<Result> {
    const run = new Run(flags);
    try {
      return await action(run);
    } finally {
      run.end();
    }
  }

  private constructor(flags: RunFlags) {
    this.budget = new Budget(flags);
    this.progress = flags.quiet ? undefined : new ProgressLine();
    for (const signal of STOP_SIGNALS) {
      process.on(signal, this.interrupt);
    }
  }

  get seconds(): number {
    return now() - this.start;
  }

  /** For a run that has stopped. */
  get stopReason(): StopReason {
    return this.budget.stopReason ?? 'interrupted';
  }

  /** Keeps the progress line moving until the promise settles. */
  async waitFor<Result>(promise: Promise<Result>, describe: () => string): Promise<Result> {
    const tick = (): void => this.progress?.update(this.seconds, describe);
    const ticker = setInterval(tick, MILLISECONDS_BETWEEN_TICKS);
    try {
      return await promise;
    } finally {
      clearInterval(ticker);
    }
  }

  /** Drives the work to its end, giving the event loop enough turns to deliver signals. */
  async finish<Result>(work: Work<Result>, describe: () => string): Promise<Result> {
    let nextTurn = this.seconds + SECONDS_BETWEEN_TURNS;
    for (;;) {
      this.budget.poll();
      const step = work.next();
      if (step.done) {
        return step.value;
      }
      if (this.seconds >= nextTurn) {
        this.progress?.update(this.seconds, describe);
        await new Promise(setImmediate);
        nextTurn = this.seconds + SECONDS_BETWEEN_TURNS;
      }
    }
  }

  eraseProgress(): void {
    this.progress?.erase();
  }

  /** Clears the terminal's line for the answer, and lets Ctrl-C end the process again. */
  private end(): void {
    this.eraseProgress();
    for (const signal of STOP_SIGNALS) {
      process.off(signal, this.interrupt);
    }
  }
}
