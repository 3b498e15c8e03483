import { IntVector } from '../base/int-vector.js';
import { atomOf, isNegative, type Atom, type Lit } from '../base/literal.js';
import { insertionSort } from '../base/sort.js';
import { NodeStore, Plain, type FormulaNode, type NodeData } from './node-store.js';
import type { Var } from './variables.js';

export type { FormulaNode, NodeData };

/** A node of the graph or its negation, packed like a literal: `2 * node + sign`. */
export type FormulaRef = number;

export const ALWAYS: FormulaRef = 0;
export const NEVER: FormulaRef = 1;

export function not(formula: FormulaRef): FormulaRef {
  return formula ^ 1;
}

export function nodeOf(formula: FormulaRef): FormulaNode {
  return formula >> 1;
}

export function isNegated(formula: FormulaRef): boolean {
  return (formula & 1) === 1;
}

/** Up to this many operands are sorted by insertion. */
const MOST_INSERTED = 16;

/**
 * Formulas as a graph in which equal subformulas are one node. Constants are folded away, negation
 * is free, and operands come before the nodes that use them, so a loop over the nodes in order
 * needs no recursion. Nested ANDs and XORs are left for whoever lowers them to flatten.
 */
export class Formulas {
  private readonly nodes = new NodeStore();
  /** By node. An atom node's one entry is the atom; the others' entries are formulas. */
  readonly operands = this.nodes.operands;
  /** The operands of the node that is being made. */
  private readonly draft = new IntVector();

  get count(): number {
    return this.nodes.count;
  }

  dataOf(node: FormulaNode): NodeData {
    return this.nodes.dataOf(node);
  }

  kindOf(formula: FormulaRef): NodeData['kind'] {
    return this.nodes.dataOf(nodeOf(formula)).kind;
  }

  operandsOf(formula: FormulaRef): FormulaRef[] {
    return Array.from(this.operands.view(nodeOf(formula)));
  }

  /** The formula must be a literal. */
  atomIn(formula: FormulaRef): Atom {
    return this.operands.entries.items[this.operands.start(nodeOf(formula))];
  }

  literal(literal: Lit): FormulaRef {
    const atom = 2 * this.nodes.atom(atomOf(literal));
    return isNegative(literal) ? not(atom) : atom;
  }

  and(operands: readonly FormulaRef[]): FormulaRef {
    return this.conjoin(operands, false);
  }

  or(operands: readonly FormulaRef[]): FormulaRef {
    return not(this.conjoin(operands, true));
  }

  implies(premise: FormulaRef, conclusion: FormulaRef): FormulaRef {
    return this.or([not(premise), conclusion]);
  }

  /** An odd number of the operands hold. The node's own operands are never negated. */
  xor(operands: readonly FormulaRef[]): FormulaRef {
    const { draft } = this;
    const sorted = this.sort(operands, false);
    let flipped = false;
    for (let index = 0; index < operands.length; index++) {
      const operand = sorted[index];
      const plain = isNegated(operand) ? not(operand) : operand;
      flipped = flipped !== isNegated(operand);
      if (plain === ALWAYS) {
        flipped = !flipped;
      } else if (draft.length > 0 && plain === draft.last()) {
        draft.pop();
      } else {
        draft.push(plain);
      }
    }
    const formula = this.finish(Plain.Xor, NEVER);
    return flipped ? not(formula) : formula;
  }

  iff(left: FormulaRef, right: FormulaRef): FormulaRef {
    return not(this.xor([left, right]));
  }

  ite(condition: FormulaRef, then: FormulaRef, otherwise: FormulaRef): FormulaRef {
    if (isNegated(condition)) {
      return this.ite(not(condition), otherwise, then);
    }
    if (condition === ALWAYS || then === otherwise) {
      return then;
    }
    if (isNegated(then)) {
      return not(this.ite(condition, not(then), not(otherwise)));
    }
    if (then === ALWAYS || then === condition) {
      return this.or([condition, otherwise]);
    }
    if (otherwise === NEVER || otherwise === condition) {
      return this.and([condition, then]);
    }
    if (otherwise === ALWAYS || otherwise === not(condition)) {
      return this.implies(condition, then);
    }
    if (otherwise === not(then)) {
      return this.iff(condition, then);
    }
    this.draft.clear();
    this.draft.pushRange([condition, then, otherwise], 0, 3);
    const newest = nodeOf(Math.max(condition, then, otherwise));
    return 2 * this.nodes.plain(Plain.Ite, this.draft, newest);
  }

  /** A node with more to it than operands. Its data must be in normal form already. */
  constraint(data: NodeData, operands: readonly FormulaRef[] = []): FormulaRef {
    return 2 * this.nodes.constraint(data, operands);
  }

  private conjoin(operands: readonly FormulaRef[], negates: boolean): FormulaRef {
    const sorted = this.sort(operands, negates);
    let previous = ALWAYS;
    for (let index = 0; index < operands.length; index++) {
      const operand = sorted[index];
      if (operand === not(previous)) {
        return NEVER;
      }
      if (operand !== previous) {
        this.draft.push(operand);
      }
      previous = operand;
    }
    return this.finish(Plain.And, ALWAYS);
  }

  /** Sorts the operands in the memory of an empty draft, so that they can be filtered in place. */
  private sort(operands: readonly FormulaRef[], negates: boolean): Int32Array {
    this.draft.clear();
    this.draft.reserve(operands.length);
    const { items } = this.draft;
    for (let index = 0; index < operands.length; index++) {
      items[index] = negates ? not(operands[index]) : operands[index];
    }
    if (operands.length <= MOST_INSERTED) {
      insertionSort(items, 0, operands.length);
    } else {
      items.subarray(0, operands.length).sort();
    }
    return items;
  }

  /** The formula that the sorted draft makes. */
  private finish(kind: Plain, ifEmpty: FormulaRef): FormulaRef {
    const { draft } = this;
    if (draft.length <= 1) {
      return draft.length === 0 ? ifEmpty : draft.last();
    }
    return 2 * this.nodes.plain(kind, draft, nodeOf(draft.last()));
  }
}

/** The variables that a node reads itself, and not through operands. */
export function directVariables(data: NodeData): readonly Var[] {
  switch (data.kind) {
    case 'differ':
      return [data.left, data.right];
    case 'allDifferent':
      return data.members.map(({ variable }) => variable);
    case 'table':
      return data.table.variables;
    default:
      return [];
  }
}
