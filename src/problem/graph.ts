import { IntVector } from '../base/int-vector.js';

/** A vertex's index, from 0. */
export type Vertex = number;

/** An undirected graph without loops or repeated edges. */
export interface Graph {
  readonly vertexCount: number;
  /** One for each vertex. Left out when vertices go by their numbers, from 1. */
  readonly names?: readonly string[];
  /** Edge `e` joins `lefts[e]` to the larger `rights[e]`. */
  readonly lefts: Int32Array;
  readonly rights: Int32Array;
}

export function vertexName({ names }: Graph, vertex: Vertex): string {
  return names?.[vertex] ?? String(vertex + 1);
}

/** Collects edges, in either direction and any number of times. */
export class GraphBuilder {
  private readonly lefts = new IntVector();
  private readonly rights = new IntVector();

  /** The ends must differ. */
  addEdge(one: Vertex, other: Vertex): void {
    this.lefts.push(Math.min(one, other));
    this.rights.push(Math.max(one, other));
  }

  /** The graph, with its edges in order of their ends. */
  build(vertexCount: number, names?: readonly string[]): Graph {
    const keys = new Float64Array(this.lefts.length);
    for (let edge = 0; edge < keys.length; edge++) {
      keys[edge] = this.lefts.items[edge] * vertexCount + this.rights.items[edge];
    }
    keys.sort();
    const lefts = new IntVector(keys.length);
    const rights = new IntVector(keys.length);
    for (let edge = 0; edge < keys.length; edge++) {
      if (edge === 0 || keys[edge] !== keys[edge - 1]) {
        lefts.push(Math.floor(keys[edge] / vertexCount));
        rights.push(keys[edge] % vertexCount);
      }
    }
    return { vertexCount, names, lefts: lefts.view(), rights: rights.view() };
  }
}
