import { not } from '../../problem/formulas.js';
import type { Formula } from '../formulas/formula.js';
import type { ModelState } from '../model-state.js';
import { checkSolveOptions, type SolveOptions } from '../options.js';
import type { Answer, Unknown } from '../results.js';
import { solveUnder, type Solution } from './solve.js';

/** The formula is true in every solution, if there is any. */
interface Entailed extends Answer {
  readonly status: 'entailed';
}

/** The formula can be false. */
interface NotEntailed extends Answer {
  readonly status: 'not-entailed';
  /** A solution in which it is. */
  readonly counterexample: Solution;
}

/** The answer of `Model.entails`; `status` tells which. */
export type EntailsResult = Entailed | NotEntailed | Unknown;

/** @internal */
export function entails(model: ModelState, formula: Formula, options: SolveOptions): EntailsResult {
  checkSolveOptions(options);
  const denial = not(model.build(formula, 'the formula'));
  const result = solveUnder(model, model.assumed(options).set(denial, formula), options);
  const { stats } = result;
  if (result.status === 'sat') {
    return { status: 'not-entailed', counterexample: result, stats };
  }
  return result.status === 'unsat' ? { status: 'entailed', stats } : result;
}
