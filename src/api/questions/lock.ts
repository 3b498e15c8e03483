import { now } from '../../base/budget.js';
import { abandon, type Work } from '../../base/work.js';
import type { AsyncOptions } from '../options.js';
import type { Question } from './question.js';

const SECONDS_BETWEEN_TURNS = 0.01;
const SECONDS_BETWEEN_REPORTS = 0.1;

/** Lets a model or a solver do one thing at a time. */
export class Lock {
  private holder: string | undefined;

  constructor(private readonly subject: 'model' | 'solver') {}

  check(): void {
    if (this.holder !== undefined) {
      throw new Error(`the ${this.subject} is busy until ${this.holder} has ended`);
    }
  }

  /** For a call that runs the user's code. */
  hold<Result>(holder: string, call: () => Result): Result {
    this.check();
    this.holder = holder;
    try {
      return call();
    } finally {
      this.holder = undefined;
    }
  }

  /** Drives the work on this thread, and gives way to the event loop before and between slices. */
  async finishAsync<Result>(
    holder: string,
    work: Work<Result>,
    question: Question,
    { signal, onProgress }: AsyncOptions<unknown>,
  ): Promise<Result> {
    const { budget } = question;
    this.check();
    this.holder = holder;
    let nextTurn = 0;
    let nextReport = now() + SECONDS_BETWEEN_REPORTS;
    try {
      for (;;) {
        if (now() >= nextTurn) {
          await nextTask();
          nextTurn = now() + SECONDS_BETWEEN_TURNS;
        }
        if (now() >= nextReport && !budget.stopped) {
          onProgress?.(question.stats());
          nextReport = now() + SECONDS_BETWEEN_REPORTS;
        }
        if (signal?.aborted) {
          budget.stop('interrupted');
        }
        budget.poll();
        const step = work.next();
        if (step.done) {
          return step.value;
        }
      }
    } finally {
      // If a listener threw, the engine is still in the middle of its work.
      this.holder = undefined;
      abandon(work, budget);
    }
  }
}

/** Timers would do, but browsers make each wait 4 ms or more. */
function nextTask(): Promise<void> {
  const { setImmediate: immediately } = globalThis as { setImmediate?(task: () => void): void };
  return new Promise((resolve) => {
    if (immediately) {
      immediately(resolve);
    } else if (typeof MessageChannel === 'undefined') {
      setTimeout(resolve);
    } else {
      const { port1, port2 } = new MessageChannel();
      Object.assign(port1, {
        onmessage() {
          port1.close();
          resolve();
        },
      });
      port2.postMessage(undefined);
    }
  });
}
