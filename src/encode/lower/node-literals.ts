import { grownCapacity, resized } from '../../base/arrays.js';
import { negate, NO_LITERAL, positive, type Lit } from '../../base/literal.js';
import {
  isNegated,
  nodeOf,
  type FormulaNode,
  type FormulaRef,
  type Formulas,
} from '../../problem/formulas.js';
import type { Variables } from '../../problem/variables.js';

/** The literal that stands for each formula: an atom's own, or else a helper made on demand. */
export class NodeLiterals {
  /** By node. */
  private literals = new Int32Array(0);

  constructor(
    private readonly formulas: Formulas,
    private readonly variables: Variables,
  ) {}

  has(formula: FormulaRef): boolean {
    return this.find(formula) !== NO_LITERAL;
  }

  set(formula: FormulaRef, literal: Lit): void {
    this.makeRoomFor(nodeOf(formula));
    this.literals[nodeOf(formula)] = withSignOf(formula, literal);
  }

  get(formula: FormulaRef): Lit {
    let literal = this.find(formula);
    if (literal === NO_LITERAL) {
      literal = this.variables.addHelper();
      this.literals[nodeOf(formula)] = literal;
    }
    return withSignOf(formula, literal);
  }

  /** The literal of the formula's node. */
  private find(formula: FormulaRef): Lit {
    const node = nodeOf(formula);
    this.makeRoomFor(node);
    if (this.literals[node] === NO_LITERAL && this.formulas.kindOf(formula) === 'atom') {
      this.literals[node] = positive(this.formulas.atomIn(formula));
    }
    return this.literals[node];
  }

  private makeRoomFor(node: FormulaNode): void {
    const { length } = this.literals;
    if (node >= length) {
      this.literals = resized(
        this.literals,
        grownCapacity(length, this.formulas.count),
        NO_LITERAL,
      );
    }
  }
}

function withSignOf(formula: FormulaRef, literal: Lit): Lit {
  return isNegated(formula) ? negate(literal) : literal;
}
