import type { Effort } from '../../base/effort.js';
import type { Work } from '../../base/work.js';
import type { Vertex } from '../../problem/graph.js';
import type { Adjacency } from './adjacency.js';

/** The largest clique that grows greedily from some vertex. Ties go to vertices of high degree. */
export function* largeClique(graph: Adjacency, effort: Effort): Work<Vertex[]> {
  const grower = new CliqueGrower(graph, effort);
  let best: Vertex[] = [];
  for (const vertex of graph.byFallingDegree()) {
    if (graph.degree(vertex) < best.length || (effort.isSpent && best.length > 0)) {
      break;
    }
    best = grower.grow([vertex], best.length + 1) ?? best;
    if (effort.takePause()) {
      yield;
    }
  }
  return best;
}

/** Cliques of at least the wanted size, each with an edge that no earlier one has. */
export function* coveringCliques(
  graph: Adjacency,
  wantedSize: (vertex: Vertex) => number,
  effort: Effort,
): Work<Vertex[][]> {
  const grower = new CliqueGrower(graph, effort);
  const cliques: Vertex[][] = [];
  const cliquesOf = new Map<Vertex, Vertex[][]>();
  const coveredFrom = new Int32Array(graph.vertexCount).fill(-1);
  for (let vertex = 0; vertex < graph.vertexCount && !effort.isSpent; vertex++) {
    const size = wantedSize(vertex);
    if (graph.degree(vertex) + 1 < size) {
      continue;
    }
    const cover = (clique: Vertex[]): void =>
      clique.forEach((member) => (coveredFrom[member] = vertex));
    cliquesOf.get(vertex)?.forEach(cover);
    for (const neighbor of graph.around(vertex)) {
      if (neighbor < vertex || coveredFrom[neighbor] === vertex || effort.isSpent) {
        continue;
      }
      const clique = grower.grow([vertex, neighbor], size);
      if (clique) {
        cliques.push(clique);
        cover(clique);
        clique.forEach((member) =>
          cliquesOf.set(member, [...(cliquesOf.get(member) ?? []), clique]),
        );
      }
      if (effort.takePause()) {
        yield;
      }
    }
  }
  return cliques;
}

/** Grows a clique by the candidate that has the most neighbors among the other candidates. */
class CliqueGrower {
  private candidates: Vertex[] = [];
  /** By vertex, how many candidates it is joined to. All zero between two cliques. */
  private readonly links: Int32Array;
  private readonly lastJoinedTo: Int32Array;

  constructor(
    private readonly graph: Adjacency,
    private readonly effort: Effort,
  ) {
    this.links = new Int32Array(graph.vertexCount);
    this.lastJoinedTo = new Int32Array(graph.vertexCount).fill(-1);
  }

  /** Extends the clique in place. Gives nothing if it ends up smaller than wanted. */
  grow(clique: Vertex[], wantedSize: number): Vertex[] | undefined {
    this.candidates = Array.from(this.graph.around(clique[0]));
    clique.slice(1).forEach((member) => this.keepNeighborsOf(member));
    if (clique.length + this.candidates.length < wantedSize) {
      return undefined;
    }
    this.count(this.candidates, 1);
    while (this.candidates.length > 0 && clique.length + this.candidates.length >= wantedSize) {
      const chosen = this.bestCandidate();
      clique.push(chosen);
      this.count(this.keepNeighborsOf(chosen), -1);
    }
    this.count(this.candidates, -1);
    return clique.length >= wantedSize ? clique : undefined;
  }

  private bestCandidate(): Vertex {
    const { graph, links } = this;
    let best = this.candidates[0];
    for (const candidate of this.candidates) {
      const lead = links[candidate] - links[best] || graph.degree(candidate) - graph.degree(best);
      if (lead > 0) {
        best = candidate;
      }
    }
    return best;
  }

  /** Gives the candidates that were dropped. */
  private keepNeighborsOf(vertex: Vertex): Vertex[] {
    const { starts, neighbors } = this.graph;
    for (let slot = starts[vertex]; slot < starts[vertex + 1]; slot++) {
      this.lastJoinedTo[neighbors[slot]] = vertex;
    }
    const kept: Vertex[] = [];
    const dropped: Vertex[] = [];
    for (const candidate of this.candidates) {
      (this.lastJoinedTo[candidate] === vertex ? kept : dropped).push(candidate);
    }
    this.effort.spend(this.candidates.length + (this.graph.degree(vertex) >> 2));
    this.candidates = kept;
    return dropped;
  }

  private count(vertices: readonly Vertex[], change: number): void {
    const { starts, neighbors } = this.graph;
    const links = this.links;
    for (const vertex of vertices) {
      const end = starts[vertex + 1];
      for (let slot = starts[vertex]; slot < end; slot++) {
        links[neighbors[slot]] += change;
      }
      this.effort.spend(1 + (this.graph.degree(vertex) >> 2));
    }
  }
}
