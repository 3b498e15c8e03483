import { Budget, now } from '../base/budget.js';
import { finish } from '../base/work.js';
import type { EngineOptions } from '../engine/options.js';
import type { FormulaRef } from '../problem/formulas.js';
import type { LinearSum, Specification } from '../problem/specification.js';
import { addMultiple, constantSum, countOf, normalizeSum } from '../problem/sums.js';
import { Terms } from '../problem/terms.js';
import type { Assignment } from '../problem/variables.js';
import { goalOf, type Goal } from '../queries/optimize/goal.js';
import { Optimization, type Priced } from '../queries/optimize/optimization.js';
import type { Reasoner } from '../queries/reasoner.js';
import { checkOptionNames, listOf, show } from './checks.js';
import { weigh } from './expression.js';
import { Recipe, recipeOf, type Formula, type Owner } from './formula.js';
import type { Solution } from './model.js';
import { checkSolveOptions, type SolveOptions } from './options.js';
import { namesInCore, type Unknown, type Unsatisfiable } from './results.js';
import { publicStats, type Stats } from './stats.js';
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
 * What optimizing needs of a model.
 * @internal
 */
export interface Optimizable {
  readonly reasoner: Reasoner;
  readonly options: EngineOptions;
  solutionOf(assignment: Assignment, stats: Stats): Solution;
}

/**
 * Finds a best solution. Without an objective, it takes the sum that the model's input came with.
 *
 *     minimize(objective?: Addend, options: OptimizeOptions = {}): OptimizeResult {
 *       return optimize({ reasoner, options: this.#options, solutionOf }, 'minimize', objective, options);
 *     }
 *
 * @internal
 */
export function optimize(
  model: Optimizable,
  sense: Goal['sense'],
  objective: Addend | undefined,
  options: OptimizeOptions,
): OptimizeResult {
  checkOptimizeOptions(options);
  const { reasoner } = model;
  const { specification } = reasoner;
  const { assume = [], onSolution } = options;
  if (objective === undefined && goalOf(specification) === undefined) {
    throw new TypeError(`${sense} needs an objective, since the model has none of its own`);
  }
  const goal = {
    sense,
    sum: objective === undefined ? undefined : sumOf(objective, specification),
  };
  const assumed = buildAssumptions(assume, specification);

  const start = now();
  const before = { ...reasoner.statistics };
  const stats = (): Stats => publicStats(optimization.statistics, now() - start, before);
  const costed = ({ assignment, cost }: Priced): Solution & Costed => ({
    ...model.solutionOf(assignment, stats()),
    cost,
  });
  const optimization = new Optimization(reasoner, model.options, {
    goal,
    assumed: [...assumed.keys()],
    onBetter: onSolution && ((found) => onSolution(costed(found))),
  });
  const budget = new Budget(options);
  const outcome = finish(optimization.run(budget), budget);
  switch (outcome.status) {
    case 'optimal':
      return { ...costed(outcome), status: 'optimal' };
    case 'unsat':
      return { ...outcome, core: namesInCore(outcome.core, assumed), stats: stats() };
    case 'unknown': {
      const { best, ...stop } = outcome;
      return best ? { ...costed(best), ...stop } : { ...stop, stats: stats() };
    }
  }
}

function checkOptimizeOptions(options: OptimizeOptions): void {
  checkOptionNames(options, ['assume', 'timeLimit', 'conflictLimit', 'onSolution']);
  const { onSolution, ...rest } = options;
  checkSolveOptions(rest);
  if (onSolution !== undefined && typeof onSolution !== 'function') {
    throw new TypeError(`onSolution must be a function, not ${show(onSolution)}`);
  }
}

function buildAssumptions(
  formulas: Iterable<Formula>,
  specification: Specification,
): Map<FormulaRef, Formula> {
  const assumed = new Map<FormulaRef, Formula>();
  for (const formula of listOf(formulas, 'assume')) {
    const recipe = recipeOf(formula);
    checkOwner(recipe.owner, specification, 'an assumption');
    assumed.set(recipe.build(specification), formula);
  }
  return assumed;
}

function sumOf(objective: Addend, specification: Specification): LinearSum {
  const linear = weigh([objective], [1]);
  checkOwner(linear.owner, specification, 'the objective');
  const { weights, constant } = linear['open']();
  const sum = constantSum(constant);
  for (const [part, weight] of weights) {
    const addend =
      part instanceof Recipe
        ? countOf([part.build(specification)])
        : new Terms(specification).sumOf(part);
    addMultiple(sum, addend, weight);
  }
  // A sum that could pass 2^53 is refused before any search.
  normalizeSum(sum);
  return sum;
}

function checkOwner(owner: Owner, specification: Specification, subject: string): void {
  if (owner && owner !== specification) {
    throw new TypeError(`${subject} uses a variable of another model`);
  }
}
