import { Budget } from '../../base/budget.js';
import { negate, type Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import { Engine, type Outcome } from '../../engine/engine.js';
import { addStatistics, Statistics, statisticsSince } from '../../engine/statistics.js';
import { copyProblem } from '../../problem/copy.js';
import type { Problem } from '../../problem/problem.js';
import { isOver, type Task } from './task.js';

/** What a call costs beyond its search, so that methods with many easy calls take fair turns. */
const TICKS_PER_CALL = 200;

/**
 * A method's own engine, on its own copy of the problem, so that whatever the method adds or rules
 * out is gone with it. Every model that it comes across is offered to the bounds.
 */
export class Oracle {
  readonly problem: Problem;
  private readonly engine: Engine;
  /** How much of the engine's statistics the task has been told. */
  private reported = new Statistics();

  constructor(private readonly task: Task) {
    this.problem = copyProblem(task.problem);
    this.engine = new Engine(this.problem, task.options);
    this.engine.keep([...task.loss.weights.keys()]);
  }

  /** Loads the problem, and starts the search near the best model. */
  *start(): Work<void> {
    const anything = this.problem.variables.addHelper();
    yield* this.solve([anything, negate(anything)]);
    if (!isOver(this.task)) {
      this.preferBest();
    }
  }

  /** Has the next search keep to the best model, except that it tries to avoid every loss. */
  preferBest(): void {
    const { problem, bounds, loss } = this.task;
    const known = bounds.best.subarray(0, problem.variables.count);
    this.engine.prefer(known.map((value, variable) => problem.variables.equals(variable, value)));
    this.engine.prefer(Array.from(loss.weights.keys(), negate));
    this.task.statistics.ticks += known.length;
  }

  /** Looks for a model in which these literals are false. A core lists some of them. */
  *avoid(literals: readonly Lit[], conflictLimit = Infinity): Work<Outcome> {
    const outcome = yield* this.solve(literals.map(negate), conflictLimit);
    return outcome.status === 'unsat' ? { ...outcome, core: outcome.core.map(negate) } : outcome;
  }

  /** Gives up after so many conflicts, or when the task is over. */
  private *solve(assumptions: readonly Lit[], conflictLimit = Infinity): Work<Outcome> {
    const { task } = this;
    const { bounds, budget, statistics } = task;
    const allowance = new Budget();
    const search = this.engine.solve(assumptions, allowance);
    let conflictsLeft = conflictLimit;
    statistics.ticks += TICKS_PER_CALL + assumptions.length;
    for (;;) {
      yield;
      if (isOver(task)) {
        allowance.stop('interrupted');
      }
      // Other methods draw on the same budget during a pause.
      const isLastOfBudget = budget.conflictsLeft <= conflictsLeft;
      allowance.conflictsLeft = Math.min(conflictsLeft, budget.conflictsLeft);
      const wasStopped = allowance.stopped;
      const step = search.next();
      const conflicts = this.report();
      conflictsLeft -= conflicts;
      budget.conflictsLeft -= conflicts;
      if (allowance.stopped && !wasStopped && isLastOfBudget) {
        budget.stop('conflict-limit');
      }
      if (step.done) {
        const outcome = step.value;
        if (outcome.status === 'sat') {
          statistics.ticks += outcome.assignment.length;
          bounds.offer(outcome.assignment);
        } else if (outcome.status === 'unsat' && outcome.core.length === 0) {
          bounds.close();
        }
        return outcome;
      }
    }
  }

  /** Hands the engine's new statistics to the task, and gives the conflicts among them. */
  private report(): number {
    const news = statisticsSince(this.reported, this.engine.statistics);
    this.reported = { ...this.engine.statistics };
    addStatistics(this.task.statistics, news);
    return news.conflicts;
  }
}
