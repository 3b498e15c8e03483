import type { Budget } from '../../base/budget.js';
import { negate, type Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import type { Reasoner } from '../solve/reasoner.js';
import type { Outcome } from '../solve/session.js';
import { beginExploring, literalsOf, type Scope } from './exploration.js';

/**
 * Gives each projection of the models once, by backtracking over the literals that force the last
 * one. All that it remembers is that path, so the engine is free between two models. Constraints
 * that are added meanwhile hold for the models that follow.
 */
export class Enumeration {
  private readonly path: Lit[] = [];
  /** The places in the path whose other side is still to be searched. */
  private readonly forks: number[] = [];
  private hasBegun = false;

  constructor(
    private readonly reasoner: Reasoner,
    private readonly scope: Scope,
  ) {}

  /** The next model. Once it has said "unsat" or "unknown", the enumeration is over. */
  *next(budget: Budget): Work<Outcome> {
    const { reasoner, scope, path, forks } = this;
    if (!this.hasBegun) {
      const first = yield* beginExploring(reasoner, scope, budget);
      if (first.status !== 'sat') {
        return first;
      }
    }
    while (!this.hasBegun || this.turnAtLastFork()) {
      this.hasBegun = true;
      const outcome = yield* reasoner.solveOnPath(scope.assumed, path, budget);
      if (outcome.status === 'sat') {
        const { variables } = reasoner.specification.problem;
        const literals = literalsOf(scope.over, outcome.assignment, variables);
        for (const literal of yield* reasoner.engine.extendPath(literals)) {
          forks.push(path.length);
          path.push(literal);
        }
      }
      if (outcome.status !== 'unsat') {
        return outcome;
      }
      yield;
    }
    return { status: 'unsat', core: [] };
  }

  private turnAtLastFork(): boolean {
    const fork = this.forks.pop();
    if (fork === undefined) {
      return false;
    }
    this.path.length = fork + 1;
    this.path[fork] = negate(this.path[fork]);
    return true;
  }
}
