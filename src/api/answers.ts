// What a model's further questions answer.
import type { Formula } from './formula.js';
import type { Solution } from './model.js';
import type { Unknown, Unsatisfiable } from './results.js';
import type { Stats } from './stats.js';
import type { Value, Variable } from './types.js';

/** The answer of `Model.entails`; `status` tells which. */
export type EntailsResult =
  | { readonly status: 'entailed'; readonly stats: Stats }
  | { readonly status: 'not-entailed'; readonly counterexample: Solution; readonly stats: Stats }
  | Unknown;

/** What each variable can still be. */
interface Backbone {
  readonly status: 'sat';
  /** The values that some solution gives the variable, in the order of its domain. */
  values<T extends Value>(variable: Variable<T>): T[];
  readonly stats: Stats;
}

/** The answer of `Model.backbone`; `status` tells which. */
export type BackboneResult = Backbone | Unsatisfiable<Formula> | Unknown;

/** A constraint or an assumption that takes part in a conflict. It has what is known of it. */
export interface Culprit {
  readonly label?: string;
  readonly line?: number;
  readonly text?: string;
  /** For one round of a `forall`, its bindings: `i = 1, j = 2`. */
  readonly instance?: string;
  /** The very object that was added or assumed. */
  readonly formula?: Formula;
  readonly assumed?: true;
}

interface Conflict {
  readonly status: 'unsat';
  /** These have no solution together. */
  readonly conflict: Culprit[];
  /** Whether each of them is known to be needed. Only a limit makes it false. */
  readonly minimal: boolean;
  readonly stats: Stats;
}

/** The answer of `Model.why`; `status` tells which. */
export type WhyResult = Solution | Conflict | Unknown;

/** A limit stopped `count` or `solutions`, whose results have no room to say so. */
export class StoppedError extends Error {
  override readonly name = 'StoppedError';

  constructor(
    readonly reason: Unknown['reason'],
    /** There are this many solutions, or more. */
    readonly atLeast: bigint,
  ) {
    super(`stopped by the ${reason.replace('-', ' ')}, with at least ${atLeast} solutions`);
  }
}
