import type { Budget } from '../../base/budget.js';
import { Effort } from '../../base/effort.js';
import type { Work } from '../../base/work.js';
import type { EngineOptions } from '../../engine/options.js';
import { Problem } from '../../problem/problem.js';
import { addTightGroups } from '../../structure/domains/all-different.js';
import type { Adjacency } from '../../structure/graph/adjacency.js';
import { largeClique } from '../../structure/graph/cliques.js';
import { breakValueSymmetry } from '../../structure/symmetry/break-values.js';

const CLIQUE_TICKS = 10_000_000;

/** One variable for each vertex and one disequality for each edge. */
export function coloringProblem(graph: Adjacency, colorCount: number): Problem {
  const problem = new Problem();
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
    problem.variables.add(colorCount);
    for (const neighbor of graph.around(vertex)) {
      if (neighbor < vertex) {
        problem.disequalities.add(neighbor, vertex);
      }
    }
  }
  return problem;
}

/** Adds all-different groups, and keeps the engine from trying colorings that only swap colors. */
export function* strengthen(
  problem: Problem,
  graph: Adjacency,
  options: EngineOptions,
  budget: Budget,
): Work<void> {
  const effort = new Effort({ ticks: 0 }, budget, CLIQUE_TICKS);
  if (options.domains) {
    yield* addTightGroups(problem, graph, effort.share(1));
  }
  if (!options.symmetry) {
    return;
  }
  const clique = yield* largeClique(graph, effort.share(1));
  const symmetry = {
    variables: [...Array(graph.vertexCount).keys()],
    values: [...Array(problem.variables.size(0)).keys()],
  };
  breakValueSymmetry(problem, symmetry, graph, clique);
}
