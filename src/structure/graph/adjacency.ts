import { KeyedLists } from '../../base/keyed-lists.js';
import type { Graph, Vertex } from '../../problem/graph.js';

/** Each vertex's neighbors, stored end to end. Loops and repeated edges are dropped. */
export class Adjacency {
  readonly vertexCount: number;
  /** Where each vertex's neighbors start, followed by where the last one's end. */
  readonly starts: Int32Array;
  readonly neighbors: Int32Array;

  constructor({ vertexCount, lefts, rights }: Graph) {
    this.vertexCount = vertexCount;
    const lists = new KeyedLists(vertexCount);
    for (let edge = 0; edge < lefts.length; edge++) {
      lists.announce(lefts[edge]);
      lists.announce(rights[edge]);
    }
    lists.layOut();
    for (let edge = 0; edge < lefts.length; edge++) {
      lists.add(lefts[edge], rights[edge]);
      lists.add(rights[edge], lefts[edge]);
    }
    this.starts = lists.bounds.subarray(0, vertexCount + 1);
    this.neighbors = withoutRepeats(this.starts, lists.items);
  }

  degree(vertex: Vertex): number {
    return this.starts[vertex + 1] - this.starts[vertex];
  }

  /** Shares this graph's memory. Hot loops use `starts` instead. */
  around(vertex: Vertex): Int32Array {
    return this.neighbors.subarray(this.starts[vertex], this.starts[vertex + 1]);
  }

  byFallingDegree(): Vertex[] {
    const vertices = Array.from({ length: this.vertexCount }, (_, vertex) => vertex);
    return vertices.sort((first, second) => this.degree(second) - this.degree(first));
  }
}

/** Closes the gaps in place, and moves `starts` along. */
function withoutRepeats(starts: Int32Array, neighbors: Int32Array): Int32Array {
  const vertexCount = starts.length - 1;
  const lastSeenFrom = new Int32Array(vertexCount).fill(-1);
  let kept = 0;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const start = starts[vertex];
    const end = starts[vertex + 1];
    starts[vertex] = kept;
    lastSeenFrom[vertex] = vertex;
    for (let slot = start; slot < end; slot++) {
      const neighbor = neighbors[slot];
      if (lastSeenFrom[neighbor] !== vertex) {
        lastSeenFrom[neighbor] = vertex;
        neighbors[kept++] = neighbor;
      }
    }
  }
  starts[vertexCount] = kept;
  return neighbors.subarray(0, kept);
}
