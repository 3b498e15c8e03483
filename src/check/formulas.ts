import { positive } from '../base/literal.js';
import { isNegated, nodeOf, type FormulaNode, type FormulaRef } from '../problem/formulas.js';
import type { Specification } from '../problem/specification.js';
import type { Assignment } from '../problem/variables.js';
import { areAllDifferent, isInTable } from './model.js';

/** The truth of all of a specification's formulas, worked out from the user's variables alone. */
export class FormulaTruth {
  private readonly nodes: Uint8Array;

  constructor(
    private readonly specification: Specification,
    private readonly assignment: Assignment,
  ) {
    this.nodes = new Uint8Array(specification.formulas.count);
    for (let node = 0; node < this.nodes.length; node++) {
      this.nodes[node] = Number(this.evaluate(node));
    }
  }

  holds(formula: FormulaRef): boolean {
    return (this.nodes[nodeOf(formula)] === 1) !== isNegated(formula);
  }

  private evaluate(node: FormulaNode): boolean {
    const { formulas, problem } = this.specification;
    const assignment = this.assignment;
    const data = formulas.dataOf(node);
    const operands = formulas.operands.entries.items;
    const start = formulas.operands.start(node);
    switch (data.kind) {
      case 'true':
        return true;
      case 'atom':
        return problem.variables.holds(positive(operands[start]), assignment);
      case 'and':
        return this.weigh(node) === formulas.operands.end(node) - start;
      case 'xor':
        return this.weigh(node) % 2 === 1;
      case 'ite':
        return this.holds(operands[this.holds(operands[start]) ? start + 1 : start + 2]);
      case 'atLeast':
        return this.weigh(node, data.weights) >= data.bound;
      case 'differ':
        return assignment[data.left] !== assignment[data.right] + data.offset;
      case 'allDifferent':
        return areAllDifferent(data.members, assignment);
      case 'table':
        return isInTable(data.table, assignment);
    }
  }

  /** The total weight of the node's true operands. */
  private weigh(node: FormulaNode, weights?: readonly number[]): number {
    const operands = this.specification.formulas.operands;
    const start = operands.start(node);
    let total = 0;
    for (let index = start; index < operands.end(node); index++) {
      if (this.holds(operands.entries.items[index])) {
        total += weights ? weights[index - start] : 1;
      }
    }
    return total;
  }
}
