import type { Effort } from '../../base/effort.js';
import type { Work } from '../../base/work.js';
import { ALWAYS, hashOf, NEVER, not, type Edge, type Level, type Nodes } from './nodes.js';

/** With their hash table and cache, this many nodes take about 250 MB. */
export const MAX_NODES = 2 ** 23 - 2 ** 12;

/** The result of an operation that ran out of nodes or effort, and of any that is given it. */
export const GAVE_UP: Edge = -1;
const NO_LEVEL: Level = -1;
const UNKNOWN: Edge = -2;

/** Limits are looked at after this many steps. */
const STEPS_PER_BURST = 256;
/** A step looks at two nodes, the cache and the hash table. */
const TICKS_PER_STEP = 4;
const MAX_CACHE_ENTRIES = 2 ** 20;

// A cache entry is the first four fields, and a frame of the stack all of them.
const LEFT = 0;
const RIGHT = 1;
const QUANTIFIED = 2;
const RESULT = 3;
const ENTRY_SIZE = 4;
const TOP = 4;
const AWAITED = 5;
const FRAME_SIZE = 6;

// What a frame is waiting for. The low branch waits for the high one in the frame's RESULT.
const LOW_BRANCH = 0;
const HIGH_BRANCH = 1;
const NEITHER_BRANCH = 2;

/**
 * The one operation on diagrams: a conjunction, with at most one variable quantified away on the
 * fly. It keeps a stack of its own, so that it can go to any depth, and pause anywhere.
 */
export class Conjoiner {
  /** Operations give up soon after there are more nodes than this. */
  nodeLimit = MAX_NODES;
  private cache = new Int32Array(0);
  private readonly stack: Int32Array;
  private stackEnd = 0;

  constructor(
    readonly nodes: Nodes,
    levelCount: number,
    readonly effort: Effort,
  ) {
    this.stack = new Int32Array(FRAME_SIZE * (levelCount + 1));
  }

  get isExhausted(): boolean {
    return this.nodes.count > this.nodeLimit || this.effort.isSpent;
  }

  /** To be called when nodes have moved. */
  forget(): void {
    this.cache.fill(0);
  }

  *and(left: Edge, right: Edge, quantified = NO_LEVEL): Work<Edge> {
    if (left === GAVE_UP || right === GAVE_UP) {
      return GAVE_UP;
    }
    this.stackEnd = 0;
    this.fitCache();
    let result = this.begin(left, right, quantified);
    while (this.stackEnd > 0) {
      if (this.isExhausted) {
        return GAVE_UP;
      }
      result = this.runBurst(result);
      if (this.effort.takePause()) {
        this.fitCache();
        yield;
      }
    }
    return result;
  }

  /** Conjoins as a balanced tree, and quantifies in the last step. */
  *andAll(edges: readonly Edge[], quantified = NO_LEVEL): Work<Edge> {
    const queue = [...edges];
    let head = 0;
    for (; queue.length - head > 2; head += 2) {
      queue.push(yield* this.and(queue[head], queue[head + 1]));
    }
    return yield* this.and(queue[head] ?? ALWAYS, queue[head + 1] ?? ALWAYS, quantified);
  }

  /** Takes and gives the result that the top frame awaits, or UNKNOWN if it has yet to ask. */
  private runBurst(pending: Edge): Edge {
    const { stack, nodes } = this;
    let result = pending;
    let steps = 0;
    for (; steps < STEPS_PER_BURST && this.stackEnd > 0; steps++) {
      const frame = this.stackEnd - FRAME_SIZE;
      const awaited = stack[frame + AWAITED];
      const isQuantified = stack[frame + TOP] === stack[frame + QUANTIFIED];
      if (result === UNKNOWN) {
        result = this.beginBranch(frame, LOW_BRANCH);
      } else if (awaited === NEITHER_BRANCH) {
        result = this.end(frame, not(result));
      } else if (isQuantified && result === ALWAYS) {
        result = this.end(frame, ALWAYS);
      } else if (awaited === LOW_BRANCH) {
        stack[frame + RESULT] = result;
        result = this.beginBranch(frame, HIGH_BRANCH);
      } else if (isQuantified) {
        stack[frame + AWAITED] = NEITHER_BRANCH;
        result = this.begin(not(stack[frame + RESULT]), not(result), NO_LEVEL);
      } else {
        result = this.end(frame, nodes.make(stack[frame + TOP], stack[frame + RESULT], result));
      }
    }
    this.effort.spend(TICKS_PER_STEP * steps);
    return result;
  }

  private beginBranch(frame: number, value: number): Edge {
    const { stack, nodes } = this;
    const top = stack[frame + TOP];
    stack[frame + AWAITED] = value;
    return this.begin(
      nodes.branch(stack[frame + LEFT], top, value),
      nodes.branch(stack[frame + RIGHT], top, value),
      stack[frame + QUANTIFIED],
    );
  }

  /** Gives the result if it is plain or cached. Otherwise pushes a frame, and gives UNKNOWN. */
  private begin(first: Edge, second: Edge, level: Level): Edge {
    const { stack, nodes, cache } = this;
    const left = first === second ? ALWAYS : Math.min(first, second);
    const right = Math.max(first, second);
    if (left === NEVER || right === NEVER || left === not(right)) {
      return NEVER;
    }
    const top = Math.min(nodes.level(left), nodes.level(right));
    const quantified = top > level ? NO_LEVEL : level;
    if (left === ALWAYS && quantified === NO_LEVEL) {
      return right;
    }
    const entry = this.entryOf(left, right, quantified);
    const hasOperands = cache[entry + LEFT] === left && cache[entry + RIGHT] === right;
    if (hasOperands && cache[entry + QUANTIFIED] === quantified) {
      return cache[entry + RESULT];
    }
    const frame = this.stackEnd;
    stack[frame + LEFT] = left;
    stack[frame + RIGHT] = right;
    stack[frame + QUANTIFIED] = quantified;
    stack[frame + TOP] = top;
    this.stackEnd += FRAME_SIZE;
    return UNKNOWN;
  }

  private end(frame: number, result: Edge): Edge {
    const { stack, cache } = this;
    const entry = this.entryOf(
      stack[frame + LEFT],
      stack[frame + RIGHT],
      stack[frame + QUANTIFIED],
    );
    cache[entry + LEFT] = stack[frame + LEFT];
    cache[entry + RIGHT] = stack[frame + RIGHT];
    cache[entry + QUANTIFIED] = stack[frame + QUANTIFIED];
    cache[entry + RESULT] = result;
    this.stackEnd = frame;
    return result;
  }

  private entryOf(left: Edge, right: Edge, quantified: Level): number {
    return Math.imul(hashOf(left, right, quantified), ENTRY_SIZE) & (this.cache.length - 1);
  }

  private fitCache(): void {
    const length = ENTRY_SIZE * Math.min(this.nodes.capacity, MAX_CACHE_ENTRIES);
    if (this.cache.length < length) {
      this.cache = new Int32Array(length);
    }
  }
}
