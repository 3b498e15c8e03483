import { IntLists } from '../base/int-lists.js';
import { IntVector } from '../base/int-vector.js';
import { atomOf, isNegative, type Lit } from '../base/literal.js';
import { scramble } from '../base/random.js';
import type { AllDifferent, Table } from './constraints.js';
import type { Var } from './variables.js';

/** A node of the graph or its negation, packed like a literal: `2 * node + sign`. */
export type FormulaRef = number;
export type FormulaNode = number;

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

/** What a node holds besides its operands. */
export type NodeData =
  | { readonly kind: 'true' | 'atom' | 'and' | 'xor' | 'ite' }
  /** The weights, all positive, of the true operands reach a bound that is neither sure nor out of reach. */
  | { readonly kind: 'atLeast'; readonly weights: readonly number[]; readonly bound: number }
  | { readonly kind: 'differ'; readonly left: Var; readonly right: Var; readonly offset: number }
  | { readonly kind: 'allDifferent'; readonly members: AllDifferent }
  | { readonly kind: 'table'; readonly table: Table };

const TRUE_NODE: NodeData = { kind: 'true' };
const ATOM: NodeData = { kind: 'atom' };
const AND: NodeData = { kind: 'and' };
const XOR: NodeData = { kind: 'xor' };
const ITE: NodeData = { kind: 'ite' };

const NO_NODE = 0;

/**
 * Formulas as a graph in which equal subformulas are one node. Constants are folded away, negation
 * is free, and operands come before the nodes that use them, so a loop over the nodes in order
 * needs no recursion. Nested ANDs and XORs are left for whoever lowers them to flatten.
 */
export class Formulas {
  /** By node. An atom node's one entry is the atom; the others' entries are formulas. */
  readonly operands = new IntLists();
  private readonly data: NodeData[] = [];
  private readonly hashes = new IntVector();
  /** An open-addressed set of the nodes that are just a kind and its operands. */
  private table = new Int32Array(64);
  private readonly described = new Map<string, FormulaRef>();

  constructor() {
    this.append(TRUE_NODE, [], 0);
  }

  get count(): number {
    return this.data.length;
  }

  dataOf(node: FormulaNode): NodeData {
    return this.data[node];
  }

  literal(literal: Lit): FormulaRef {
    const atom = this.intern(ATOM, [atomOf(literal)]);
    return isNegative(literal) ? not(atom) : atom;
  }

  and(operands: readonly FormulaRef[]): FormulaRef {
    const kept: FormulaRef[] = [];
    let previous = ALWAYS;
    for (const operand of ascending(operands)) {
      if (operand === not(previous)) {
        return NEVER;
      }
      if (operand !== previous) {
        kept.push(operand);
      }
      previous = operand;
    }
    return kept.length > 1 ? this.intern(AND, kept) : previous;
  }

  or(operands: readonly FormulaRef[]): FormulaRef {
    return not(this.and(operands.map(not)));
  }

  implies(premise: FormulaRef, conclusion: FormulaRef): FormulaRef {
    return this.or([not(premise), conclusion]);
  }

  /** An odd number of the operands hold. The node's own operands are never negated. */
  xor(operands: readonly FormulaRef[]): FormulaRef {
    const kept: FormulaRef[] = [];
    let flipped = false;
    for (const operand of ascending(operands)) {
      const plain = isNegated(operand) ? not(operand) : operand;
      flipped = flipped !== isNegated(operand);
      if (plain === ALWAYS) {
        flipped = !flipped;
      } else if (plain === kept.at(-1)) {
        kept.pop();
      } else {
        kept.push(plain);
      }
    }
    const formula = kept.length > 1 ? this.intern(XOR, kept) : (kept[0] ?? NEVER);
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
    return this.intern(ITE, [condition, then, otherwise]);
  }

  /** A node with more to it than operands. Its data must be in normal form already. */
  constraint(data: NodeData, operands: readonly FormulaRef[] = []): FormulaRef {
    const description =
      data.kind === 'differ'
        ? `${data.left} ${data.right} ${data.offset}`
        : JSON.stringify([data, operands]);
    let formula = this.described.get(description);
    if (formula === undefined) {
      formula = 2 * this.append(data, operands, 0);
      this.described.set(description, formula);
    }
    return formula;
  }

  private intern(data: NodeData, operands: readonly number[]): FormulaRef {
    let hash = data.kind.charCodeAt(1);
    for (const operand of operands) {
      hash = scramble(Math.imul(hash, 31) + operand);
    }
    const mask = this.table.length - 1;
    let slot = hash & mask;
    for (; this.table[slot] !== NO_NODE; slot = (slot + 1) & mask) {
      const node = this.table[slot];
      if (this.hashes.items[node] === hash && this.matches(node, data, operands)) {
        return 2 * node;
      }
    }
    const node = this.append(data, operands, hash);
    this.table[slot] = node;
    if (2 * this.count > this.table.length) {
      this.growTable();
    }
    return 2 * node;
  }

  private matches(node: FormulaNode, data: NodeData, operands: readonly number[]): boolean {
    const start = this.operands.start(node);
    const own = this.operands.entries.items;
    return (
      this.data[node] === data &&
      this.operands.end(node) - start === operands.length &&
      operands.every((operand, index) => own[start + index] === operand)
    );
  }

  private append(data: NodeData, operands: readonly number[], hash: number): FormulaNode {
    this.data.push(data);
    this.operands.add(operands);
    this.hashes.push(hash);
    return this.count - 1;
  }

  private growTable(): void {
    const old = this.table;
    this.table = new Int32Array(2 ** Math.ceil(Math.log2(3 * this.count)));
    const mask = this.table.length - 1;
    for (const node of old) {
      if (node !== NO_NODE) {
        let slot = this.hashes.items[node] & mask;
        while (this.table[slot] !== NO_NODE) {
          slot = (slot + 1) & mask;
        }
        this.table[slot] = node;
      }
    }
  }
}

function ascending(operands: readonly FormulaRef[]): readonly FormulaRef[] {
  const isSorted = operands.every(
    (operand, index) => index === 0 || operands[index - 1] <= operand,
  );
  return isSorted ? operands : operands.toSorted((first, second) => first - second);
}
