import type { Random } from '../base/random.js';
import { GraphBuilder, type Graph, type Vertex } from '../problem/graph.js';

/** Enough for the chords to forget where they began. */
const SWAPS_PER_CHORD = 10;

/** Edges, each as one number, that can be tested for and removed. */
class EdgeSet {
  readonly keys = new Set<number>();

  constructor(private readonly vertices: number) {}

  keyOf(one: Vertex, other: Vertex): number {
    return Math.min(one, other) * this.vertices + Math.max(one, other);
  }

  endsOf(key: number): [Vertex, Vertex] {
    return [Math.floor(key / this.vertices), key % this.vertices];
  }

  add(one: Vertex, other: Vertex): number {
    const key = this.keyOf(one, other);
    this.keys.add(key);
    return key;
  }

  canAdd(one: Vertex, other: Vertex): boolean {
    return one !== other && !this.keys.has(this.keyOf(one, other));
  }

  toGraph(): Graph {
    const builder = new GraphBuilder();
    for (const key of this.keys) {
      builder.addEdge(...this.endsOf(key));
    }
    return builder.build(this.vertices);
  }
}

/** Draws the edges uniformly from the pairs that `mayJoin` allows. There must be enough. */
export function randomGraph(
  shape: { vertices: number; edges: number },
  random: Random,
  mayJoin: (one: Vertex, other: Vertex) => boolean = () => true,
): Graph {
  const edges = new EdgeSet(shape.vertices);
  while (edges.keys.size < shape.edges) {
    const one = random.below(shape.vertices);
    const other = random.below(shape.vertices);
    if (one !== other && mayJoin(one, other)) {
      edges.add(one, other);
    }
  }
  return edges.toGraph();
}

/**
 * A ring, which keeps the graph connected, with random chords that give every vertex `degree`
 * edges. The degree is from 2 to `vertices - 1`, and it or `vertices` is even.
 */
export function regularGraph(vertices: number, degree: number, random: Random): Graph {
  const edges = new EdgeSet(vertices);
  const chords: number[] = [];
  for (let vertex = 0; vertex < vertices; vertex++) {
    edges.add(vertex, (vertex + 1) % vertices);
    for (let distance = 2; 2 * distance <= degree; distance++) {
      chords.push(edges.add(vertex, (vertex + distance) % vertices));
    }
    if (degree % 2 === 1 && vertex < vertices / 2) {
      chords.push(edges.add(vertex, vertex + vertices / 2));
    }
  }
  for (let swap = 0; swap < SWAPS_PER_CHORD * chords.length; swap++) {
    swapEnds(edges, chords, random);
  }
  return edges.toGraph();
}

/** Lets two random chords trade ends, unless that would make a loop or repeat an edge. */
function swapEnds(edges: EdgeSet, chords: number[], random: Random): void {
  const first = random.below(chords.length);
  const second = random.below(chords.length);
  const firstEnds = edges.endsOf(chords[first]);
  const [firstStart, firstEnd] = random.coin() ? firstEnds : firstEnds.reverse();
  const [secondStart, secondEnd] = edges.endsOf(chords[second]);
  if (edges.canAdd(firstStart, secondEnd) && edges.canAdd(secondStart, firstEnd)) {
    edges.keys.delete(chords[first]);
    edges.keys.delete(chords[second]);
    chords[first] = edges.add(firstStart, secondEnd);
    chords[second] = edges.add(secondStart, firstEnd);
  }
}
