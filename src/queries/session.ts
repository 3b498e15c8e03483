import { now, type Budget } from '../base/budget.js';
import { InternalError } from '../base/errors.js';
import type { Lit } from '../base/literal.js';
import type { ProofLog } from '../base/proof-log.js';
import type { Work } from '../base/work.js';
import { findViolation } from '../check/model.js';
import type { EngineOptions } from '../engine/options.js';
import type { Statistics } from '../engine/statistics.js';
import type { Problem } from '../problem/problem.js';
import { StructuredEngine, type Outcome } from './structured-engine.js';

export type { Outcome };

/**
 * A problem together with the engine that answers questions about it. The problem may grow between
 * questions. No model leaves a session unchecked.
 */
export class Session {
  /** Wall time spent on all questions so far. */
  seconds = 0;
  private readonly engine: StructuredEngine;

  constructor(
    readonly problem: Problem,
    options: EngineOptions,
    proof?: ProofLog,
  ) {
    this.engine = new StructuredEngine(problem, options, proof);
  }

  get statistics(): Readonly<Statistics> {
    return this.engine.statistics;
  }

  *solve(assumptions: readonly Lit[], budget: Budget): Work<Outcome> {
    const start = now();
    const outcome = yield* this.engine.solve(assumptions, budget);
    if (outcome.status === 'sat') {
      const violation = findViolation(this.problem, outcome.assignment, assumptions);
      if (violation !== undefined) {
        throw new InternalError(`the engine's model violates ${violation}`);
      }
    }
    this.seconds += now() - start;
    return outcome;
  }
}
