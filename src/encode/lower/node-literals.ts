import { IntVector } from '../../base/int-vector.js';
import { negate, NO_LITERAL, positive, type Lit } from '../../base/literal.js';
import { isNegated, nodeOf, type FormulaRef, type Formulas } from '../../problem/formulas.js';
import type { Variables } from '../../problem/variables.js';

/** The literal that stands for each formula: an atom's own, or else a helper made on demand. */
export class NodeLiterals {
  private readonly literals = new IntVector();

  constructor(
    private readonly formulas: Formulas,
    private readonly variables: Variables,
  ) {}

  has(formula: FormulaRef): boolean {
    return this.find(formula) !== NO_LITERAL;
  }

  set(formula: FormulaRef, literal: Lit): void {
    while (this.literals.length <= nodeOf(formula)) {
      this.literals.push(NO_LITERAL);
    }
    this.literals.items[nodeOf(formula)] = withSignOf(formula, literal);
  }

  get(formula: FormulaRef): Lit {
    if (!this.has(formula)) {
      this.set(formula, withSignOf(formula, this.variables.addHelper()));
    }
    return withSignOf(formula, this.find(formula));
  }

  /** The literal of the formula's node. */
  private find(formula: FormulaRef): Lit {
    const { formulas, literals } = this;
    const node = nodeOf(formula);
    if (formulas.dataOf(node).kind === 'atom') {
      return positive(formulas.operands.entries.items[formulas.operands.start(node)]);
    }
    return node < literals.length ? literals.items[node] : NO_LITERAL;
  }
}

function withSignOf(formula: FormulaRef, literal: Lit): Lit {
  return isNegated(formula) ? negate(literal) : literal;
}

/** A set of formulas, in which a formula and its negation are different members. */
export class FormulaSet {
  private readonly flags = new IntVector();

  /** Says whether the formula is new. */
  add(formula: FormulaRef): boolean {
    while (this.flags.length <= formula) {
      this.flags.push(0);
    }
    const isNew = this.flags.items[formula] === 0;
    this.flags.items[formula] = 1;
    return isNew;
  }
}
