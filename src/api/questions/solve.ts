import type { Work } from '../../base/work.js';
import type { FormulaRef } from '../../problem/formulas.js';
import type { Specification } from '../../problem/specification.js';
import type { Assignment } from '../../problem/variables.js';
import { Call } from '../call.js';
import { show } from '../checks.js';
import type { Formula } from '../formulas/formula.js';
import type { Value, Variable } from '../formulas/types.js';
import { nodeIn } from '../formulas/variable.js';
import type { ModelState } from '../model-state.js';
import {
  checkAsyncOptions,
  checkSolveOptions,
  type AsyncOptions,
  type SolveOptions,
} from '../options.js';
import type { Answer, Unknown, Unsatisfiable } from '../results.js';
import type { Stats } from '../stats.js';

/** A value for each variable of a `Model`. Later calls of the model do not change it. */
export interface Solution extends Answer {
  readonly status: 'sat';
  /** The variable's value. It needs no `this`, so `variables.map(solution.value)` works. */
  value<T extends Value>(variable: Variable<T>): T;
}

/** The answer of `Model.solve`; `status` tells which. */
export type Result = Solution | Unsatisfiable<Formula> | Unknown;

/** @internal */
export function solve(model: ModelState, options: SolveOptions): Result {
  checkSolveOptions(options);
  return solveUnder(model, model.assumed(options), options);
}

/** @internal */
export function solveUnder(
  model: ModelState,
  assumed: ReadonlyMap<FormulaRef, Formula>,
  options: SolveOptions,
): Result {
  const { call, work } = startSolving(model, assumed, options);
  return call.finish(work);
}

/** @internal */
export async function solveAsync(model: ModelState, options: AsyncOptions): Promise<Result> {
  checkAsyncOptions(options);
  const { call, work } = startSolving(model, model.assumed(options), options);
  return model.lock.holdAsync('solveAsync', () => call.finishAsync(work, options));
}

function startSolving(
  { reasoner, specification }: ModelState,
  assumed: ReadonlyMap<FormulaRef, Formula>,
  options: SolveOptions,
): { call: Call; work: Work<Result> } {
  const call = new Call(reasoner, options);
  const work = call.solve(assumed, (assignment, stats) =>
    solutionOf(specification, assignment, stats),
  );
  return { call, work };
}

/** @internal */
export function solutionOf(owner: Specification, assignment: Assignment, stats: Stats): Solution {
  const value = <T extends Value>(variable: Variable<T>): T => {
    const { form, name, domain } = nodeIn(owner, variable);
    if (form.variable >= assignment.length) {
      throw new RangeError(`${show(name)} is newer than this solution; solve again`);
    }
    return domain.at(assignment[form.variable]) as T;
  };
  return { status: 'sat', value, stats };
}
