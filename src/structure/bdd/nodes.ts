import { resized } from '../../base/arrays.js';
import { IntVector } from '../../base/int-vector.js';

/** A function: twice a node's index, plus 1 for its complement. Equal functions are equal edges. */
export type Edge = number;
/** A variable of the diagrams. Those of lower levels are tested first. */
export type Level = number;

export const ALWAYS: Edge = 0;
export const NEVER: Edge = 1;
/** The level of the two constants. */
const BOTTOM: Level = 2 ** 30 - 1;

const NODE_SHIFT = 2;
const LEVEL = 0;
const LOW = 1;
const HIGH = 2;
/** The next node in the same hash bucket. The constants' node, 0, ends the chain. */
const NEXT = 3;
const FIRST_CAPACITY = 256;

export function not(edge: Edge): Edge {
  return edge ^ 1;
}

export function hashOf(first: number, second: number, third: number): number {
  const sum =
    Math.imul(first, 0x9e3779b1) + Math.imul(second, 0x85ebca6b) + Math.imul(third, 0xc2b2ae35);
  return sum ^ (sum >>> 15);
}

export interface Shape {
  readonly size: number;
  /** The levels that the function depends on, in order. */
  readonly support: Int32Array;
}

/** The nodes of reduced, ordered binary decision diagrams. Each comes after its children. */
export class Nodes {
  count = 1;
  private fields = new Int32Array(FIRST_CAPACITY << NODE_SHIFT);
  private buckets = new Int32Array(FIRST_CAPACITY);
  /** Scratch marks, all clear between calls. */
  private nodeMarks = new Uint8Array(FIRST_CAPACITY);
  private readonly visited = new IntVector();

  constructor() {
    this.fields[LEVEL] = BOTTOM;
  }

  get capacity(): number {
    return this.buckets.length;
  }

  level(edge: Edge): Level {
    return this.fields[((edge >> 1) << NODE_SHIFT) | LEVEL];
  }

  /** The function once the variable, which may not be below its top, has the value 0 or 1. */
  branch(edge: Edge, level: Level, value: number): Edge {
    const slot = (edge >> 1) << NODE_SHIFT;
    return this.fields[slot | LEVEL] === level
      ? this.fields[slot + LOW + value] ^ (edge & 1)
      : edge;
  }

  /** The function that is `high` if the variable is true, and else `low`. Both lie below it. */
  make(level: Level, low: Edge, high: Edge): Edge {
    if (low === high) {
      return low;
    }
    // No stored high edge is a complement, which makes the form unique.
    const sign = high & 1;
    return (this.intern(level, low ^ sign, high ^ sign) << 1) | sign;
  }

  holds(edge: Edge, values: Uint8Array): boolean {
    let rest = edge;
    for (let level = this.level(rest); level !== BOTTOM; level = this.level(rest)) {
      rest = this.branch(rest, level, values[level]);
    }
    return rest === ALWAYS;
  }

  shapeOf(edge: Edge): Shape {
    const { fields, visited } = this;
    const levels = new Set<Level>();
    visited.clear();
    this.visit(edge);
    for (let index = 0; index < visited.length; index++) {
      const slot = visited.items[index] << NODE_SHIFT;
      levels.add(fields[slot | LEVEL]);
      this.visit(fields[slot | LOW]);
      this.visit(fields[slot | HIGH]);
    }
    for (let index = 0; index < visited.length; index++) {
      this.nodeMarks[visited.items[index]] = 0;
    }
    return { size: visited.length, support: new Int32Array([...levels]).sort() };
  }

  /** Frees the nodes that no holder reaches, and updates the holders. Other edges become void. */
  keepOnly(holders: readonly { edge: Edge }[]): void {
    const { fields, nodeMarks, count } = this;
    for (const { edge } of holders) {
      nodeMarks[edge >> 1] = 1;
    }
    for (let node = count - 1; node > 0; node--) {
      if (nodeMarks[node] === 1) {
        nodeMarks[fields[(node << NODE_SHIFT) | LOW] >> 1] = 1;
        nodeMarks[fields[(node << NODE_SHIFT) | HIGH] >> 1] = 1;
      }
    }
    const newNodes = new Int32Array(count);
    const moved = (edge: Edge): Edge => (newNodes[edge >> 1] << 1) | (edge & 1);
    this.buckets.fill(0);
    this.count = 1;
    for (let node = 1; node < count; node++) {
      if (nodeMarks[node] === 1) {
        const slot = node << NODE_SHIFT;
        const low = moved(fields[slot | LOW]);
        newNodes[node] = this.append(fields[slot | LEVEL], low, moved(fields[slot | HIGH]));
      }
    }
    nodeMarks.fill(0);
    for (const holder of holders) {
      holder.edge = moved(holder.edge);
    }
  }

  private visit(edge: Edge): void {
    const node = edge >> 1;
    if (node !== 0 && this.nodeMarks[node] === 0) {
      this.nodeMarks[node] = 1;
      this.visited.push(node);
    }
  }

  private intern(level: Level, low: Edge, high: Edge): number {
    const fields = this.fields;
    let node = this.buckets[hashOf(level, low, high) & (this.capacity - 1)];
    while (node !== 0) {
      const slot = node << NODE_SHIFT;
      const hasChildren = fields[slot | LOW] === low && fields[slot | HIGH] === high;
      if (hasChildren && fields[slot | LEVEL] === level) {
        return node;
      }
      node = fields[slot | NEXT];
    }
    if (this.count === this.capacity) {
      this.grow();
    }
    return this.append(level, low, high);
  }

  private append(level: Level, low: Edge, high: Edge): number {
    const node = this.count++;
    const slot = node << NODE_SHIFT;
    this.fields[slot | LEVEL] = level;
    this.fields[slot | LOW] = low;
    this.fields[slot | HIGH] = high;
    this.link(node);
    return node;
  }

  private link(node: number): void {
    const { fields, buckets } = this;
    const slot = node << NODE_SHIFT;
    const hash = hashOf(fields[slot | LEVEL], fields[slot | LOW], fields[slot | HIGH]);
    const bucket = hash & (buckets.length - 1);
    fields[slot | NEXT] = buckets[bucket];
    buckets[bucket] = node;
  }

  private grow(): void {
    const capacity = 2 * this.capacity;
    this.fields = resized(this.fields, capacity << NODE_SHIFT);
    this.nodeMarks = new Uint8Array(capacity);
    this.buckets = new Int32Array(capacity);
    for (let node = 1; node < this.count; node++) {
      this.link(node);
    }
  }
}
