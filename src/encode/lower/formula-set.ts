import { grownCapacity, resized } from '../../base/arrays.js';
import type { FormulaRef } from '../../problem/formulas.js';

/** A set of formulas, in which a formula and its negation are different members. */
export class FormulaSet {
  private flags = new Uint8Array(0);

  /** Says whether the formula is new. */
  add(formula: FormulaRef): boolean {
    if (formula >= this.flags.length) {
      this.flags = resized(this.flags, grownCapacity(this.flags.length, formula + 1));
    }
    const isNew = this.flags[formula] === 0;
    this.flags[formula] = 1;
    return isNew;
  }
}
