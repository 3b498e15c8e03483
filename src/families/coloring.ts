import type { Graph } from '../problem/graph.js';
import type { Problem } from '../problem/problem.js';
import { ValueList } from '../problem/values.js';
import { withVariables, type Chance } from './domains.js';
import { randomGraph } from './random-graphs.js';
import { pairCount, permutation } from './sample.js';

/** One variable for each vertex, whose value is its color. The ends of an edge differ. */
export function coloring(graph: Graph, colors: number): Problem {
  const problem = withVariables(graph.vertexCount, colors);
  const palette = ValueList.range(0, colors);
  graph.names?.forEach((name, vertex) => problem.names.set(vertex, name, palette));
  graph.lefts.forEach((left, edge) => problem.disequalities.add(left, graph.rights[edge]));
  return problem;
}

/** A planted coloring uses its colors equally often, which leaves the most room for edges. */
export function randomColoring(
  shape: { vertices: number; edges: number; colors: number },
  { random, planted }: Chance,
): Problem {
  const { vertices, colors } = shape;
  if (!planted) {
    return coloring(randomGraph(shape, random), colors);
  }
  const hidden = permutation(vertices, random).map((place) => place % colors);
  const graph = randomGraph(shape, random, (one, other) => hidden[one] !== hidden[other]);
  return coloring(graph, colors);
}

/** The most edges that a graph with such a coloring can have (Turán's number). */
export function mostColorableEdges(vertices: number, colors: number): number {
  const classSize = Math.floor(vertices / colors);
  const largerClasses = vertices % colors;
  return pairCount(vertices) - colors * pairCount(classSize) - largerClasses * classSize;
}
