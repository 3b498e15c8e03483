import type { Budget, StopReason } from '../../base/budget.js';
import { InternalError } from '../../base/errors.js';
import type { Work } from '../../base/work.js';
import { Lowering } from '../../encode/lower.js';
import type { EngineOptions } from '../../engine/options.js';
import { Statistics, sumOfStatistics } from '../../engine/statistics.js';
import { copyProblem } from '../../problem/copy.js';
import type { FormulaRef } from '../../problem/formulas.js';
import type { Problem } from '../../problem/problem.js';
import type { Assignment } from '../../problem/variables.js';
import type { Prover, Reasoner } from '../solve/reasoner.js';
import type { Outcome } from '../solve/session.js';
import { Bounds } from './bounds.js';
import { searchByCores } from './core-guided.js';
import type { Goal } from './goal.js';
import { searchByHittingSets } from './hitting-sets.js';
import { searchByImproving } from './improving.js';
import { judgeOf } from './judge.js';
import { Loss } from './loss.js';
import { isOver, type Method, type Task } from './task.js';

export interface Priced {
  readonly assignment: Assignment;
  readonly cost: number;
}

export type OptimizationOutcome =
  | ({ readonly status: 'optimal' } & Priced)
  | Extract<Outcome, { status: 'unsat' }>
  | { readonly status: 'unknown'; readonly reason: StopReason; readonly best?: Priced };

export interface Request {
  readonly goal: Goal;
  readonly assumed: readonly FormulaRef[];
  /** Hears of each model that is better than all before it. It must not add to the problem. */
  readonly onBetter?: (found: Priced) => void;
  /** Gets the proof if there is no model at all. */
  readonly prover?: Prover;
}

/** Each method with its share of the effort. */
const MIXES: Record<EngineOptions['optimize'], readonly (readonly [Method, number])[]> = {
  mixed: [
    [searchByCores, 3],
    [searchByImproving, 1],
  ],
  cores: [[searchByCores, 1]],
  'hitting-sets': [[searchByHittingSets, 1]],
  improving: [[searchByImproving, 1]],
};

/** The ticks for which the first method runs alone, so that easy problems need no second engine. */
const HEAD_START = 500_000;

/**
 * One search for a best model. The reasoner finds the first model, or the lack of one. All the rest
 * happens on copies, so the specification keeps exactly its models and gains no helpers from it.
 */
export class Optimization {
  best: Priced | undefined;
  private readonly tasks: Task[] = [];

  constructor(
    private readonly reasoner: Reasoner,
    private readonly request: Request,
  ) {}

  /** Includes the reasoner's earlier questions. */
  get statistics(): Statistics {
    const parts = this.tasks.map(({ statistics }) => statistics);
    return sumOfStatistics([this.reasoner.statistics, ...parts]);
  }

  *run(budget: Budget): Work<OptimizationOutcome> {
    const { reasoner } = this;
    const { options } = reasoner;
    const { goal, assumed, prover, onBetter } = this.request;
    const first = yield* prover
      ? reasoner.prove(assumed, prover, budget)
      : reasoner.solve(assumed, budget);
    if (first.status !== 'sat') {
      return first;
    }

    const judge = judgeOf(reasoner.specification, assumed, goal);
    const problem = this.lowerRequest();
    yield;
    const loss = new Loss({ ...problem.objective!, sense: goal.sense }, problem.variables);
    yield;
    const accept = (assignment: Assignment): number => {
      const own = assignment.slice(0, first.assignment.length);
      this.best = { assignment: own, cost: judge(own) };
      onBetter?.(this.best);
      return loss.ofCost(this.best.cost);
    };
    const bounds = new Bounds(loss, first.assignment, accept(first.assignment), accept);
    yield;
    yield* this.takeTurns({ problem, loss, bounds, options, budget });
    if (bounds.areClosed) {
      return { status: 'optimal', ...this.best! };
    }
    return { status: 'unknown', reason: budget.stopReason!, best: this.best };
  }

  /** A copy of the problem in which the assumptions hold for good, with the goal as its objective. */
  private lowerRequest(): Problem {
    const { specification } = this.reasoner;
    const { goal, assumed } = this.request;
    const problem = copyProblem(specification.problem);
    const objective = goal.sum && { sense: goal.sense, sum: goal.sum };
    const lowering = new Lowering({ ...specification, objective }, 'tseitin', problem);
    lowering.requireAll(assumed);
    lowering.updateObjective();
    return problem;
  }

  /** Always resumes the method that is furthest behind its share, counted in ticks. */
  private *takeTurns(shared: Omit<Task, 'statistics'>): Work<void> {
    const turns = MIXES[shared.options.optimize].map(([method, share], index) => {
      const task = { ...shared, statistics: new Statistics() };
      this.tasks.push(task);
      const delay = index * HEAD_START;
      return { task, work: method(task), due: () => delay + task.statistics.ticks / share };
    });
    while (!isOver(this.tasks[0])) {
      const next = turns.reduce((earliest, turn) =>
        turn.due() < earliest.due() ? turn : earliest,
      );
      if (next.work.next().done && !isOver(next.task)) {
        throw new InternalError('a method of optimization ended without an answer');
      }
      yield;
    }
  }
}
