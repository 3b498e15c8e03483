import type { FormulaRef } from '../../problem/formulas.js';
import type { Origin, Part } from '../origins/given.js';

/** One thing that a conflict may blame: a formula, or what a reader made of one constraint. */
export interface Suspect {
  readonly formula?: FormulaRef;
  readonly parts: readonly Part[];
  /** An assumption has none. */
  readonly origin?: Origin;
}
