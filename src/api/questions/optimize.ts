import type { Work } from '../../base/work.js';
import type { Specification } from '../../problem/specification.js';
import { normalizeSum } from '../../problem/sums.js';
import { goalOf, type Goal } from '../../queries/optimize/goal.js';
import { Optimization, type Priced } from '../../queries/optimize/optimization.js';
import { Call } from '../call.js';
import { weigh } from '../formulas/expression.js';
import { checkOwner, type Formula } from '../formulas/formula.js';
import type { Addend } from '../formulas/types.js';
import type { ModelState } from '../model-state.js';
import {
  checkAsyncOptions,
  checkListener,
  checkSolveOptions,
  type AsyncOptions,
  type SolveOptions,
} from '../options.js';
import type { Unknown, Unsatisfiable } from '../results.js';
import { solutionOf, type Solution } from './solve.js';

/** A solution that an optimization has found. */
export interface CostedSolution extends Solution {
  /** The objective's value in it. */
  readonly cost: number;
}

/** Settings for one call of `minimize` or `maximize`. */
export interface OptimizeOptions extends SolveOptions {
  /** Hears of each solution that is better than all before it, the best one included. */
  readonly onSolution?: (solution: CostedSolution) => void;
}

/** Settings for one call of `minimizeAsync` or `maximizeAsync`. */
export interface AsyncOptimizeOptions extends OptimizeOptions, AsyncOptions {}

type Best = Omit<CostedSolution, 'status'>;

interface NoneFound {
  /** There is no solution to have one. */
  readonly cost?: undefined;
}

/** The answer of `minimize` and `maximize`. If it has a `cost`, it has the best solution found. */
export type OptimizeResult =
  | (Best & { readonly status: 'optimal' })
  | (Best & Unknown)
  | (NoneFound & (Unknown | Unsatisfiable<Formula>));

/** @internal */
export function optimize(
  model: ModelState,
  sense: Goal['sense'],
  objective: Addend | undefined,
  options: OptimizeOptions,
): OptimizeResult {
  checkSolveOptions(options, ['onSolution']);
  const { call, work } = startOptimizing(model, sense, objective, options);
  return model.lock.hold(sense, () => call.finish(work));
}

/** @internal */
export async function optimizeAsync(
  model: ModelState,
  sense: Goal['sense'],
  objective: Addend | undefined,
  options: AsyncOptimizeOptions,
): Promise<OptimizeResult> {
  checkAsyncOptions(options, ['onSolution']);
  const { call, work } = startOptimizing(model, sense, objective, options);
  return model.lock.holdAsync(`${sense}Async`, () => call.finishAsync(work, options));
}

function startOptimizing(
  model: ModelState,
  sense: Goal['sense'],
  objective: Addend | undefined,
  options: OptimizeOptions,
): { call: Call; work: Work<OptimizeResult> } {
  const { onSolution } = options;
  checkListener(onSolution, 'onSolution');
  const assumed = model.assumed(options);
  const costed = ({ assignment, cost }: Priced): CostedSolution => ({
    ...solutionOf(model.specification, assignment, call.stats()),
    cost,
  });
  const optimization = new Optimization(model.reasoner, {
    goal: goalFor(model.specification, sense, objective),
    assumed: [...assumed.keys()],
    onBetter: onSolution && ((found) => onSolution(costed(found))),
  });
  const call: Call = new Call(optimization, options);

  function* run(): Work<OptimizeResult> {
    const outcome = yield* optimization.run(call.budget);
    if (outcome.status === 'optimal') {
      return { ...costed(outcome), status: 'optimal' };
    }
    if (outcome.status === 'unknown' && outcome.best !== undefined) {
      return { ...costed(outcome.best), status: 'unknown', reason: outcome.reason };
    }
    return call.withoutSolution(outcome, assumed);
  }
  return { call, work: run() };
}

/** Without an objective, the goal stands for the sum that the model's input came with. */
function goalFor(specification: Specification, sense: Goal['sense'], objective?: Addend): Goal {
  if (objective === undefined) {
    if (goalOf(specification) === undefined) {
      throw new TypeError(`${sense} needs an objective, since the model has none of its own`);
    }
    return { sense };
  }
  const linear = weigh([objective], [1]);
  checkOwner(linear, specification, 'the objective');
  const sum = linear.build(specification);
  // A sum that could pass 2^53 is refused before any search.
  normalizeSum(sum);
  return { sense, sum };
}
