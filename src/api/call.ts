import { Budget, now, type Limits } from '../base/budget.js';
import { abandon, finish, type Work } from '../base/work.js';
import type { Assignment } from '../problem/variables.js';
import type { Outcome, Session } from '../queries/solve/session.js';
import { nextTask } from './next-task.js';
import type { AsyncOptions } from './options.js';
import { namesInCore, type Unknown, type Unsatisfiable } from './results.js';
import { publicStats, type Stats } from './stats.js';

const SECONDS_BETWEEN_TURNS = 0.01;
const SECONDS_BETWEEN_REPORTS = 0.1;

type Working = Pick<Session, 'statistics'>;

type Solving = Pick<Session, 'solve' | 'statistics'>;

/** One call's limits, and the work that it has taken. */
export class Call<Subject extends Working = Working> {
  readonly budget: Budget;
  private start = now();
  private before: Working['statistics'];

  constructor(
    private readonly session: Subject,
    limits: Limits,
  ) {
    this.budget = new Budget(limits);
    this.before = { ...session.statistics };
  }

  stats(): Stats {
    return publicStats(this.session.statistics, now() - this.start, this.before);
  }

  resetStats(): void {
    this.start = now();
    this.before = { ...this.session.statistics };
  }

  finish<Result>(work: Work<Result>): Result {
    return finish(work, this.budget);
  }

  /** Drives the work on this thread, and gives way to the event loop before and between slices. */
  async finishAsync<Result>(
    work: Work<Result>,
    { signal, onProgress }: AsyncOptions<unknown>,
  ): Promise<Result> {
    const { budget } = this;
    let nextTurn = 0;
    let nextReport = now() + SECONDS_BETWEEN_REPORTS;
    try {
      for (;;) {
        if (now() >= nextTurn) {
          await nextTask();
          nextTurn = now() + SECONDS_BETWEEN_TURNS;
        }
        if (now() >= nextReport && !budget.stopped) {
          onProgress?.(this.stats());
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
      abandon(work, budget);
    }
  }

  /** Solves under the keys of `assumed`, literals or formulas, whose values are the caller's names. */
  *solve<Assumption, Solution>(
    this: Call<Solving>,
    assumed: ReadonlyMap<number, Assumption>,
    solutionOf: (assignment: Assignment, stats: Stats) => Solution,
  ): Work<Solution | Unsatisfiable<Assumption> | Unknown> {
    const outcome = yield* this.session.solve([...assumed.keys()], this.budget);
    return outcome.status === 'sat'
      ? solutionOf(outcome.assignment, this.stats())
      : this.withoutSolution(outcome, assumed);
  }

  withoutSolution<Assumption>(
    outcome: Exclude<Outcome, { status: 'sat' }>,
    assumed: ReadonlyMap<number, Assumption>,
  ): Unsatisfiable<Assumption> | Unknown {
    const stats = this.stats();
    return outcome.status === 'unsat'
      ? { ...outcome, core: namesInCore(outcome.core, assumed), stats }
      : { status: 'unknown', reason: outcome.reason, stats };
  }
}
