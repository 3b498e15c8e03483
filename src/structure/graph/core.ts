import { GraphBuilder, type Vertex } from '../../problem/graph.js';
import { Adjacency } from './adjacency.js';

const PEELED = -1;
const UNCOLORED = -1;

/**
 * What is left of a graph once vertices with fewer neighbors than there are colors have been peeled
 * off, again and again. A color is free for each of those, however the rest is colored.
 */
export class Core {
  readonly graph: Adjacency;
  /** By vertex of the core, the vertex of the whole. */
  private readonly members: Vertex[] = [];
  private readonly peeled: Vertex[];

  constructor(
    private readonly whole: Adjacency,
    private readonly colorCount: number,
  ) {
    this.peeled = peel(whole, colorCount);
    const places = new Int32Array(whole.vertexCount);
    this.peeled.forEach((vertex) => (places[vertex] = PEELED));
    const edges = new GraphBuilder();
    for (let vertex = 0; vertex < whole.vertexCount; vertex++) {
      if (places[vertex] === PEELED) {
        continue;
      }
      places[vertex] = this.members.push(vertex) - 1;
      for (const neighbor of whole.around(vertex)) {
        if (neighbor < vertex && places[neighbor] !== PEELED) {
          edges.addEdge(places[neighbor], places[vertex]);
        }
      }
    }
    this.graph = new Adjacency(edges.build(this.members.length));
  }

  restrict(colors: Int32Array): Int32Array {
    return Int32Array.from(this.members, (vertex) => colors[vertex]);
  }

  /** Colors the whole graph, given a coloring of the core. */
  extend(coreColors: Int32Array): Int32Array {
    const colors = new Int32Array(this.whole.vertexCount).fill(UNCOLORED);
    this.members.forEach((vertex, place) => (colors[vertex] = coreColors[place]));
    const lastDeniedTo = new Int32Array(this.colorCount).fill(-1);
    for (const vertex of [...this.peeled].reverse()) {
      for (const neighbor of this.whole.around(vertex)) {
        if (colors[neighbor] !== UNCOLORED) {
          lastDeniedTo[colors[neighbor]] = vertex;
        }
      }
      colors[vertex] = lastDeniedTo.findIndex((denied) => denied !== vertex);
    }
    return colors;
  }
}

function peel(graph: Adjacency, colorCount: number): Vertex[] {
  const degrees = new Int32Array(graph.vertexCount).map((_, vertex) => graph.degree(vertex));
  const peeled = [...degrees.keys()].filter((vertex) => degrees[vertex] < colorCount);
  for (const vertex of peeled) {
    for (const neighbor of graph.around(vertex)) {
      if (degrees[neighbor]-- === colorCount) {
        peeled.push(neighbor);
      }
    }
  }
  return peeled;
}
