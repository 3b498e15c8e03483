import { grownCapacity, resized } from '../base/arrays.js';
import { IntLists } from '../base/int-lists.js';
import { IntVector } from '../base/int-vector.js';
import type { Atom } from '../base/literal.js';
import { mix } from '../base/random.js';
import type { AllDifferent, Table } from './constraints.js';
import { HashIndex, NOT_FOUND } from './hash-index.js';
import type { Var } from './variables.js';

export type FormulaNode = number;

/** What a node holds besides its operands. */
export type NodeData =
  | { readonly kind: 'true' | 'atom' | 'and' | 'xor' | 'ite' }
  /** The weights, all positive, of the true operands reach a bound that is neither sure nor out of reach. */
  | { readonly kind: 'atLeast'; readonly weights: readonly number[]; readonly bound: number }
  | { readonly kind: 'differ'; readonly left: Var; readonly right: Var; readonly offset: number }
  | { readonly kind: 'allDifferent'; readonly members: AllDifferent }
  | { readonly kind: 'table'; readonly table: Table };

/** The kinds of node that are nothing but their operands. Each is the index of its data. */
export const enum Plain {
  True,
  Atom,
  And,
  Xor,
  Ite,
}
const PLAIN_KINDS = ['true', 'atom', 'and', 'xor', 'ite'] as const;

/** Holds each distinct node of a formula graph once. Node 0 is the constant true. */
export class NodeStore {
  readonly operands = new IntLists();
  private readonly data: NodeData[] = PLAIN_KINDS.map((kind) => ({ kind }));
  /** By node, where in `data` its own is. */
  private readonly dataIndices = new IntVector();
  /**
   * By node, the first one to have it as its newest operand. Most nodes are found here, in memory
   * that was just used, and only the others need the index.
   */
  private readonly firstUsers = new IntVector();
  /** By atom, its node, or 0 if it has none yet. */
  private atomNodes = new Int32Array(0);
  private readonly index = new HashIndex();
  private readonly described = new Map<string, FormulaNode>();

  constructor() {
    this.append(Plain.True, [], 0);
  }

  get count(): number {
    return this.dataIndices.length;
  }

  dataOf(node: FormulaNode): NodeData {
    return this.data[this.dataIndices.items[node]];
  }

  atom(atom: Atom): FormulaNode {
    if (atom >= this.atomNodes.length) {
      this.atomNodes = resized(this.atomNodes, grownCapacity(this.atomNodes.length, atom + 1));
    }
    return (this.atomNodes[atom] ||= this.append(Plain.Atom, [atom], 1));
  }

  /** The connective of this kind over these operands, of which `newest` is the latest node. */
  plain(kind: Plain, operands: IntVector, newest: FormulaNode): FormulaNode {
    // An atom has many users, and may be far away.
    if (this.dataIndices.items[newest] === Plain.Atom) {
      return this.hashed(kind, operands);
    }
    const first = this.firstUsers.items[newest];
    if (first === NOT_FOUND) {
      this.firstUsers.items[newest] = this.count;
      return this.append(kind, operands.items, operands.length);
    }
    return this.matches(first, kind, operands) ? first : this.hashed(kind, operands);
  }

  constraint(data: NodeData, operands: readonly number[]): FormulaNode {
    const description =
      data.kind === 'differ'
        ? `${data.left} ${data.right} ${data.offset}`
        : JSON.stringify([data, operands]);
    let node = this.described.get(description);
    if (node === undefined) {
      node = this.append(this.data.push(data) - 1, operands, operands.length);
      this.described.set(description, node);
    }
    return node;
  }

  private hashed(kind: Plain, operands: IntVector): FormulaNode {
    let hash = mix(0, kind);
    for (let index = 0; index < operands.length; index++) {
      hash = mix(hash, operands.items[index]);
    }
    const known = this.index.find(hash, (node) => this.matches(node, kind, operands));
    if (known !== NOT_FOUND) {
      return known;
    }
    this.index.add(hash, this.count);
    return this.append(kind, operands.items, operands.length);
  }

  private matches(node: FormulaNode, kind: number, operands: IntVector): boolean {
    const start = this.operands.start(node);
    const own = this.operands.entries.items;
    let isSame =
      this.dataIndices.items[node] === kind && this.operands.end(node) - start === operands.length;
    for (let index = 0; isSame && index < operands.length; index++) {
      isSame = own[start + index] === operands.items[index];
    }
    return isSame;
  }

  private append(dataIndex: number, operands: ArrayLike<number>, length: number): FormulaNode {
    this.operands.entries.pushRange(operands, 0, length);
    this.operands.close();
    this.firstUsers.push(NOT_FOUND);
    this.dataIndices.push(dataIndex);
    return this.count - 1;
  }
}
