import { Formulas, type FormulaRef } from './formulas.js';
import { Problem } from './problem.js';
import type { ValueList } from './values.js';
import type { Var } from './variables.js';

/** One thing that the user requires, and how they would refer to it. */
export interface Statement {
  readonly formula: FormulaRef;
  readonly label?: string;
  readonly line?: number;
  /** The statement as written. */
  readonly text?: string;
  /** For one round of a `forall`, its bindings: `i = 1, j = 2`. */
  readonly instance?: string;
}

/** A constant plus the weights, of either sign, of the formulas that hold. */
export interface LinearSum {
  readonly formulas: FormulaRef[];
  readonly weights: number[];
  constant: number;
}

/** The indices along one axis of an array: the integers from `first`, unless it has `keys`. */
export interface Dimension {
  readonly first: number;
  readonly size: number;
  /** Indices that are symbols, or integers that are no range. */
  readonly keys?: ValueList;
}

/** Variables that were declared together as `name[a..b, c..d]`. The last index runs fastest. */
export interface VariableArray {
  readonly name: string;
  readonly dimensions: readonly Dimension[];
  readonly firstVariable: Var;
}

/** How many variables an array of these dimensions has. */
export function volumeOf(dimensions: readonly Dimension[]): number {
  return dimensions.reduce((volume, { size }) => (size === 0 ? 0 : volume * size), 1);
}

/**
 * A problem as the user stated it: formulas over the variables of `problem`. Lowering appends the
 * statements to that same problem, as clauses and native constraints.
 */
export class Specification {
  readonly formulas = new Formulas();
  readonly statements: Statement[] = [];
  readonly arrays: VariableArray[] = [];
  /** Formulas that the search tries to make true first, in this order. */
  readonly branchPrefix: FormulaRef[] = [];
  objective: { readonly sense: 'minimize' | 'maximize'; readonly sum: LinearSum } | undefined;

  constructor(readonly problem: Problem = new Problem()) {}
}
