// Listing and counting.
import { Counter } from '../../queries/explore/count.js';
import { Enumeration } from '../../queries/explore/enumeration.js';
import type { Scope } from '../../queries/explore/exploration.js';
import { Call } from '../call.js';
import type { ModelState } from '../model-state.js';
import { checkCountOptions, type CountOptions } from '../options.js';
import type { Unknown } from '../results.js';
import { solutionOf, type Solution } from './solve.js';

/** A limit stopped `count` or `solutions`, whose results have no room to say so. */
export class StoppedError extends Error {
  override readonly name = 'StoppedError';
  /** The limit that ran out. */
  readonly reason: Unknown['reason'];
  /** There are this many solutions, or more. */
  readonly atLeast: bigint;

  /** @internal */
  constructor(reason: Unknown['reason'], atLeast: bigint) {
    super(`stopped by the ${reason.replace('-', ' ')}, with at least ${atLeast} solutions`);
    this.reason = reason;
    this.atLeast = atLeast;
  }
}

/** @internal */
export function count(model: ModelState, options: CountOptions): bigint {
  const scope = checkedScope(model, options);
  const { limit = Infinity } = options;
  const call = new Call(model.reasoner, options);
  const { budget } = call;
  const counted = call.finish(new Counter(model.reasoner, scope, budget, limit).run());
  if (counted.count >= limit) {
    return BigInt(limit);
  }
  if (!counted.isExact) {
    throw new StoppedError(budget.stopReason!, counted.count);
  }
  return counted.count;
}

/**
 * Not itself a generator, so that misuse throws at the call.
 * @internal
 */
export function solutions(
  model: ModelState,
  options: CountOptions,
): Generator<Solution, void, undefined> {
  return enumerate(model, checkedScope(model, options), { ...options });
}

function* enumerate(
  { reasoner, specification, lock }: ModelState,
  scope: Scope,
  options: CountOptions,
): Generator<Solution, void, undefined> {
  const { limit = Infinity } = options;
  const enumeration = new Enumeration(reasoner, scope);
  const call = new Call(reasoner, options);
  for (let found = 0; found < limit; found++) {
    lock.check();
    call.resetStats();
    const outcome = call.finish(enumeration.next(call.budget));
    if (outcome.status === 'unknown') {
      throw new StoppedError(outcome.reason, BigInt(found));
    }
    if (outcome.status === 'unsat') {
      return;
    }
    yield solutionOf(specification, outcome.assignment, call.stats());
  }
}

function checkedScope(model: ModelState, options: CountOptions): Scope {
  checkCountOptions(options);
  const assumed = [...model.assumed(options).keys()];
  return { assumed, over: model.over(options, model.projection) };
}
