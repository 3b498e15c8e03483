import { InternalError } from '../../base/errors.js';
import { negate, type Lit } from '../../base/literal.js';
import { heaviestFirst, takeLeastWeight, type Weights } from '../../base/weights.js';
import type { Work } from '../../base/work.js';
import { Oracle } from './oracle.js';
import { regroup } from './regroup.js';
import { shrinkCore } from './shrink.js';
import { isOver, type Task } from './task.js';
import { Totalizer } from './totalizer.js';

/** A stratum reaches from its heaviest weight down to this share of it. */
const STRATUM_DEPTH = 1 / 2;
const CONFLICTS_PER_EXHAUSTION = 1000;

/** The weight is due once more if this many of a core's literals are true. */
interface Surcharge {
  readonly totalizer: Totalizer;
  readonly count: number;
  readonly weight: number;
}

/**
 * Core-guided search (OLL: Andres et al. 2012; Morgado, Dodaro and Marques-Silva 2014). Throughout,
 * a model's loss is `paid`, plus the weights of its true literals, plus the surcharges yet to come.
 */
export function searchByCores(task: Task): Work<void> {
  return new CoreGuidedSearch(task).run();
}

class CoreGuidedSearch {
  private readonly oracle: Oracle;
  private readonly weights: Weights;
  private paid = 0;
  /** They wait for the next model, so that the cores until then stay simple. */
  private delayed: Surcharge[] = [];
  /** For a totalizer's last output, the surcharge that matters once that output is in a core. */
  private readonly successors = new Map<Lit, Surcharge>();

  constructor(private readonly task: Task) {
    this.oracle = new Oracle(task);
    this.weights = new Map(task.loss.weights);
  }

  *run(): Work<void> {
    const { task, oracle, weights } = this;
    yield;
    this.pay(yield* regroup(oracle.problem, weights));
    yield* oracle.start();
    let threshold = this.stratumBelow(Infinity);
    while (!isOver(task)) {
      this.harden();
      yield;
      const stratum = heaviestFirst(weights, threshold);
      task.statistics.ticks += weights.size;
      const isComplete = stratum.length === weights.size;
      const outcome = yield* oracle.avoid(stratum);
      if (isOver(task)) {
        return;
      }
      if (outcome.status === 'unsat') {
        const core = yield* shrinkCore(task, oracle, outcome.core, weights);
        if (!isOver(task)) {
          this.relax(core);
        }
      } else if (this.delayed.length > 0) {
        yield* this.addSurcharges();
      } else if (isComplete) {
        throw new InternalError('a model that avoids every weight is not at the lower bound');
      } else {
        threshold = this.stratumBelow(threshold);
      }
    }
  }

  private stratumBelow(threshold: number): number {
    let heaviest = 0;
    for (const weight of this.weights.values()) {
      if (weight < threshold) {
        heaviest = Math.max(heaviest, weight);
      }
    }
    return Math.floor(heaviest * STRATUM_DEPTH) + 1;
  }

  /** A literal that would use up the whole gap is false in every better model. */
  private harden(): void {
    const gap = this.task.bounds.upper - this.paid;
    for (const [literal, weight] of this.weights) {
      if (weight >= gap) {
        this.oracle.problem.clauses.add([negate(literal)]);
        this.weights.delete(literal);
      }
    }
  }

  /** One of the core's literals is true, and is paid for now. Any further ones are surcharged. */
  private relax(core: readonly Lit[]): void {
    const { problem } = this.oracle;
    const weight = takeLeastWeight(this.weights, core);
    this.pay(weight);
    problem.clauses.add(core);
    for (const literal of core) {
      const successor = this.successors.get(literal);
      if (successor) {
        this.successors.delete(literal);
        this.delayed.push(successor);
      }
    }
    if (core.length > 1) {
      this.delayed.push({ totalizer: new Totalizer(problem, core), count: 2, weight });
    }
  }

  private *addSurcharges(): Work<void> {
    for (const surcharge of this.delayed) {
      yield* this.addSurcharge(surcharge);
    }
    this.delayed = [];
  }

  /** Pays at once for each count that is quickly shown to be unavoidable. */
  private *addSurcharge({ totalizer, count: least, weight }: Surcharge): Work<void> {
    for (let count = least; count <= totalizer.size && !isOver(this.task); count++) {
      const output = totalizer.atLeast(count);
      const outcome = yield* this.oracle.avoid([output], CONFLICTS_PER_EXHAUSTION);
      if (outcome.status !== 'unsat') {
        this.weights.set(output, weight);
        if (count < totalizer.size) {
          this.successors.set(output, { totalizer, count: count + 1, weight });
        }
        return;
      }
      this.pay(weight);
    }
  }

  private pay(weight: number): void {
    this.paid += weight;
    this.task.bounds.raise(this.paid);
  }
}
