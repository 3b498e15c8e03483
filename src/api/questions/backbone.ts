import { findBackbone } from '../../queries/explore/backbone.js';
import { Call } from '../call.js';
import { show } from '../checks.js';
import type { Formula } from '../formulas/formula.js';
import type { Value, Variable } from '../formulas/types.js';
import { nodeIn } from '../formulas/variable.js';
import type { ModelState } from '../model-state.js';
import { checkSolveOptions, type BackboneOptions } from '../options.js';
import type { Answer, Unknown, Unsatisfiable } from '../results.js';

/** What each variable can still be. */
interface Backbone extends Answer {
  readonly status: 'sat';
  /** The values that some solution gives the variable, in the order of its domain. */
  values<T extends Value>(variable: Variable<T>): T[];
}

/** The answer of `Model.backbone`; `status` tells which. */
export type BackboneResult = Backbone | Unsatisfiable<Formula> | Unknown;

/** @internal */
export function backbone(model: ModelState, options: BackboneOptions): BackboneResult {
  checkSolveOptions(options, ['over']);
  const assumed = model.assumed(options);
  const scope = { assumed: [...assumed.keys()], over: model.over(options) };
  const call = new Call(model.reasoner, options);
  const outcome = call.finish(findBackbone(model.reasoner, scope, call.budget));
  if (outcome.status !== 'sat') {
    return call.withoutSolution(outcome, assumed);
  }
  const values = <T extends Value>(variable: Variable<T>): T[] => {
    const { form, name, domain } = nodeIn(model.specification, variable);
    const indices = outcome.values.get(form.variable);
    if (indices === undefined) {
      throw new RangeError(`${show(name)} is newer than this backbone, or was not in "over"`);
    }
    return indices.map((index) => domain.at(index) as T);
  };
  return { status: 'sat', values, stats: call.stats() };
}
