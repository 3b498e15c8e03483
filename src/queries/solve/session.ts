import { now, type Budget } from '../../base/budget.js';
import type { Lit } from '../../base/literal.js';
import type { ProofLog } from '../../base/proof-log.js';
import type { Work } from '../../base/work.js';
import type { Engine } from '../../engine/engine.js';
import type { EngineOptions } from '../../engine/options.js';
import type { Statistics } from '../../engine/statistics.js';
import type { Problem } from '../../problem/problem.js';
import { checkModel } from '../checks.js';
import { StructuredEngine, type Outcome } from './structured-engine.js';

export type { Outcome };

/**
 * A problem together with the engine that answers questions about it. The problem may grow between
 * questions. No model leaves a session unchecked.
 */
export class Session {
  /** Wall time spent on all questions so far. */
  seconds = 0;
  private readonly structured: StructuredEngine;

  constructor(
    readonly problem: Problem,
    options: EngineOptions,
    proof?: ProofLog,
  ) {
    this.structured = new StructuredEngine(problem, options, proof);
  }

  get statistics(): Readonly<Statistics> {
    return this.structured.statistics;
  }

  /** The engine that has every model. */
  get engine(): Engine {
    return this.structured.engine;
  }

  solve(assumptions: readonly Lit[], budget: Budget): Work<Outcome> {
    return this.checked(this.structured.solve(assumptions, budget), assumptions);
  }

  /** Without help from structure, so that `engine` holds the model afterward. */
  solveOnPath(assumptions: readonly Lit[], path: readonly Lit[], budget: Budget): Work<Outcome> {
    return this.checked(this.engine.solve(assumptions, budget, path), assumptions.concat(path));
  }

  private *checked(search: Work<Outcome>, assumptions: readonly Lit[]): Work<Outcome> {
    const start = now();
    const outcome = yield* search;
    if (outcome.status === 'sat') {
      yield;
      checkModel(this.problem, outcome.assignment, "the engine's model", assumptions);
    }
    this.seconds += now() - start;
    return outcome;
  }
}
