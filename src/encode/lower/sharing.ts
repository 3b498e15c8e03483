import { grownCapacity, resized } from '../../base/arrays.js';
import { IntVector } from '../../base/int-vector.js';
import {
  isNegated,
  nodeOf,
  type FormulaNode,
  type FormulaRef,
  type Formulas,
} from '../../problem/formulas.js';

const UNUSED = 0;
const USED_ONCE = 1;
const SHARED = 2;

/** A conjunction of this many literals may be copied into each user, so that clauses stay clauses. */
const MAX_SHORT_WIDTH = 32;
const NOT_SHORT = MAX_SHORT_WIDTH + 1;

/**
 * Knows which nodes may be merged into their user. Only short ones are merged more than once,
 * which keeps lowering linear however the graph is shared.
 */
export class Sharing {
  /** By node, for the first `measured` of them. */
  private uses = new Uint8Array(0);
  private widths = new Uint8Array(0);
  private measured = 0;
  private readonly stack = new IntVector();

  constructor(private readonly formulas: Formulas) {}

  /** Counts one more use of the formula and, if it is the first, of its operands. */
  use(formula: FormulaRef): void {
    const { formulas, stack } = this;
    this.measureNewNodes();
    const { operands } = formulas;
    const { uses } = this;
    stack.push(formula);
    while (stack.length > 0) {
      const node = nodeOf(stack.pop());
      const isFirst = uses[node] === UNUSED;
      uses[node] = isFirst ? USED_ONCE : SHARED;
      if (isFirst && formulas.dataOf(node).kind !== 'atom') {
        stack.pushRange(operands.entries.items, operands.start(node), operands.end(node));
      }
    }
  }

  /** Whether the node is an atom, or a conjunction of a few literals. */
  isShort(node: FormulaNode): boolean {
    return this.widths[node] <= MAX_SHORT_WIDTH;
  }

  /** Whether the caller is the node's only user. Whoever asks next is not. */
  claim(node: FormulaNode): boolean {
    const isSoleUser = this.uses[node] === USED_ONCE;
    this.uses[node] = SHARED;
    return isSoleUser;
  }

  /** The operands of an AND or an XOR, with those of its own kind opened where that is free. */
  flatten(root: FormulaNode, { copyShort }: { copyShort: boolean }): FormulaRef[] {
    const { formulas, stack } = this;
    const { kind } = formulas.dataOf(root);
    const flat: FormulaRef[] = [];
    this.pushOperandsReversed(root);
    while (stack.length > 0) {
      const operand = stack.pop();
      const node = nodeOf(operand);
      const isAlike = !isNegated(operand) && formulas.dataOf(node).kind === kind;
      if (isAlike && ((copyShort && this.isShort(node)) || this.claim(node))) {
        this.pushOperandsReversed(node);
      } else {
        flat.push(operand);
      }
    }
    return flat;
  }

  private pushOperandsReversed(node: FormulaNode): void {
    const { operands } = this.formulas;
    for (let index = operands.end(node) - 1; index >= operands.start(node); index--) {
      this.stack.push(operands.entries.items[index]);
    }
  }

  private measureNewNodes(): void {
    const { count } = this.formulas;
    if (count > this.uses.length) {
      this.uses = resized(this.uses, grownCapacity(this.uses.length, count), UNUSED);
      this.widths = resized(this.widths, this.uses.length);
    }
    for (; this.measured < count; this.measured++) {
      this.widths[this.measured] = this.measure(this.measured);
    }
  }

  private measure(node: FormulaNode): number {
    const { formulas } = this;
    const { kind } = formulas.dataOf(node);
    if (kind !== 'and') {
      return kind === 'atom' ? 1 : NOT_SHORT;
    }
    let width = 0;
    for (let index = formulas.operands.start(node); index < formulas.operands.end(node); index++) {
      const operand = formulas.operands.entries.items[index];
      const inner = this.widths[nodeOf(operand)];
      width += isNegated(operand) && inner > 1 ? NOT_SHORT : inner;
    }
    return Math.min(width, NOT_SHORT);
  }
}
