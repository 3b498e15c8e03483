import type { LinearSum, Specification } from '../problem/specification.js';
import { normalizeSum } from '../problem/sums.js';
import { goalOf, type Goal } from '../queries/optimize/goal.js';
import { Optimization, type Priced } from '../queries/optimize/optimization.js';
import { weigh } from './expression.js';
import { checkOwner, type Formula } from './formula.js';
import type { Solution } from './model.js';
import type { SolveOptions } from './options.js';
import { solutionOf, type Asking } from './questions.js';
import { Question, type Unknown, type Unsatisfiable } from './results.js';
import type { Addend } from './types.js';

/** A solution's values, and the objective's value in it. */
interface Costed extends Pick<Solution, 'value' | 'stats'> {
  readonly cost: number;
}

/** Settings for one call of `minimize` or `maximize`. */
export interface OptimizeOptions extends SolveOptions<Formula> {
  /** Hears of each solution that is better than all before it, the best one included. */
  readonly onSolution?: (solution: Solution & Costed) => void;
}

/** The answer of `minimize` and `maximize`. If it has a `cost`, it has the best solution found. */
export type OptimizeResult =
  | (Costed & { readonly status: 'optimal' })
  | (Costed & Unknown)
  | ((Unknown | Unsatisfiable<Formula>) & { readonly cost?: undefined });

/**
 * Without an objective, it takes the sum that the model's input came with.
 * @internal
 */
export function optimumOf(
  { reasoner, assumed }: Asking,
  sense: Goal['sense'],
  objective: Addend | undefined,
  options: OptimizeOptions,
): OptimizeResult {
  const { specification } = reasoner;
  const { onSolution } = options;
  if (objective === undefined && goalOf(specification) === undefined) {
    throw new TypeError(`${sense} needs an objective, since the model has none of its own`);
  }
  const sum = objective === undefined ? undefined : sumOf(objective, specification);
  const costed = ({ assignment, cost }: Priced): Solution & Costed => ({
    ...solutionOf(specification, assignment, question.stats()),
    cost,
  });
  const optimization = new Optimization(reasoner, {
    goal: { sense, sum },
    assumed: [...assumed.keys()],
    onBetter: onSolution && ((found) => onSolution(costed(found))),
  });
  const question: Question = new Question(optimization, options);
  const outcome = question.finish(optimization.run(question.budget));
  if (outcome.status === 'optimal') {
    return { ...costed(outcome), status: 'optimal' };
  }
  if (outcome.status === 'unknown' && outcome.best !== undefined) {
    return { ...costed(outcome.best), status: 'unknown', reason: outcome.reason };
  }
  return question.withoutSolution(outcome, assumed);
}

function sumOf(objective: Addend, specification: Specification): LinearSum {
  const linear = weigh([objective], [1]);
  checkOwner(linear, specification, 'the objective');
  const sum = linear.build(specification);
  // A sum that could pass 2^53 is refused before any search.
  normalizeSum(sum);
  return sum;
}
