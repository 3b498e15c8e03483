import { Budget, now, type Limits } from '../../base/budget.js';
import { finish, type Work } from '../../base/work.js';
import type { Assignment } from '../../problem/variables.js';
import type { Outcome, Session } from '../../queries/solve/session.js';
import { namesInCore, type Unknown, type Unsatisfiable } from '../results.js';
import { publicStats, type Stats } from '../stats.js';

type Working = Pick<Session, 'statistics'>;

type Solving = Pick<Session, 'solve' | 'statistics'>;

/** One call's limits, and the work that it has taken. */
export class Question<Worker extends Working = Working> {
  readonly budget: Budget;
  private start = now();
  private before: Working['statistics'];

  constructor(
    private readonly session: Worker,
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

  /** Solves under the keys of `assumed`, literals or formulas, whose values are the caller's names. */
  *solve<Assumption, Solution>(
    this: Question<Solving>,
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
