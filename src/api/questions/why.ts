import type { FormulaRef } from '../../problem/formulas.js';
import type { Suspect } from '../../queries/conflict/suspects.js';
import { findConflict } from '../../queries/conflict/why.js';
import type { Origin } from '../../queries/origins/given.js';
import { Call } from '../call.js';
import type { Formula } from '../formulas/formula.js';
import type { ModelState } from '../model-state.js';
import { checkSolveOptions, type SolveOptions } from '../options.js';
import type { Answer, Unknown } from '../results.js';
import { solutionOf, type Solution } from './solve.js';

/** A constraint or an assumption that takes part in a conflict. It has what is known of it. */
export interface Culprit {
  /** The constraint's label. */
  readonly label?: string;
  /** The line that it was read from, counted from 1. */
  readonly line?: number;
  /** The constraint as it was written. */
  readonly text?: string;
  /** For one round of a `forall`, its bindings: `i = 1, j = 2`. */
  readonly instance?: string;
  /** The very object that was added or assumed. */
  readonly formula?: Formula;
  /** Present if it is an assumption. */
  readonly assumed?: true;
}

/** There is no solution. */
interface Conflict extends Answer {
  readonly status: 'unsat';
  /** These have no solution together. */
  readonly conflict: Culprit[];
  /** Whether each of them is known to be needed. Only a limit makes it false. */
  readonly minimal: boolean;
}

/** The answer of `Model.why`; `status` tells which. */
export type WhyResult = Solution | Conflict | Unknown;

/**
 * A statement that was added in code.
 * @internal
 */
export interface Added extends Origin {
  readonly added?: Formula;
}

/** @internal */
export function why(model: ModelState, options: SolveOptions): WhyResult {
  checkSolveOptions(options);
  const assumed = model.assumed(options);
  const call = new Call(model.reasoner, options);
  const work = findConflict(model.reasoner, [...assumed.keys()], model.document, call.budget);
  const outcome = call.finish(work);
  const stats = call.stats();
  if (outcome.status === 'sat') {
    return solutionOf(model.specification, outcome.assignment, stats);
  }
  if (outcome.status === 'unknown') {
    return { ...outcome, stats };
  }
  const conflict = outcome.conflict.map((suspect) => culpritOf(suspect, assumed));
  return { ...outcome, conflict, stats };
}

function culpritOf(
  { formula, origin }: Suspect,
  assumed: ReadonlyMap<FormulaRef, Formula>,
): Culprit {
  if (origin === undefined) {
    return { formula: assumed.get(formula!), assumed: true };
  }
  const { label, line, text, instance, added }: Added = origin;
  const fields = Object.entries({ label, line, text, instance, formula: added });
  return Object.fromEntries(fields.filter(([, field]) => field !== undefined));
}
