import type { Effort } from '../../base/effort.js';
import type { Random } from '../../base/random.js';
import type { Work } from '../../base/work.js';
import { GraphBuilder } from '../../problem/graph.js';
import type { Problem } from '../../problem/problem.js';
import type { Assignment } from '../../problem/variables.js';
import { Adjacency } from '../graph/adjacency.js';
import { Core } from '../graph/core.js';
import { dsatur } from '../graph/dsatur.js';
import { tabuSearch } from '../graph/tabu.js';
import { liveValuesOf } from './live-values.js';

/**
 * If the problem only asks to color its difference graph, perhaps with some colors given or ruled
 * out, tabu search may well find a model sooner than the engine.
 */
export function* searchLocally(
  problem: Problem,
  graph: Adjacency,
  random: Random,
  effort: Effort,
): Work<Assignment | undefined> {
  if (!isColoring(problem)) {
    return undefined;
  }
  const colorCount = problem.variables.size(0);
  if (problem.clauses.count === 0) {
    const core = new Core(graph, colorCount);
    const guess = yield* dsatur(core.graph, effort);
    const colors = yield* tabuSearch({ graph: core.graph, colorCount, guess }, random, effort);
    return colors && core.extend(colors);
  }
  const choices = liveValuesOf(problem);
  if (choices.some((colors) => colors.length === 0)) {
    return undefined;
  }
  const guess = Int32Array.from(choices, (colors) => colors[random.below(colors.length)]);
  const task = { graph: contestedEdges(graph, choices, colorCount), colorCount, guess, choices };
  return yield* tabuSearch(task, random, effort);
}

function isColoring(problem: Problem): boolean {
  const { variables, clauses, disequalities: edges, xors, gates, atLeasts } = problem;
  const { allDifferents, tables, branchPrefix } = problem;
  const others = xors.count + gates.count + atLeasts.length + allDifferents.length + tables.length;
  // A branching prefix asks for the engine's search.
  if (others > 0 || branchPrefix.length > 0) {
    return false;
  }
  for (let edge = 0; edge < edges.count; edge++) {
    if (edges.offset(edge) !== 0 || edges.left(edge) === edges.right(edge)) {
      return false;
    }
  }
  const all = [...Array(variables.count).keys()];
  const hasOnlyUnits = clauses.ends().every((end, clause) => end === clause + 1);
  return hasOnlyUnits && all.every((variable) => variables.size(variable) === variables.size(0));
}

/** The edges whose ends could take the same color. */
function contestedEdges(graph: Adjacency, choices: number[][], colorCount: number): Adjacency {
  const edges = new GraphBuilder();
  const lastOpenTo = new Int32Array(colorCount).fill(-1);
  choices.forEach((colors, vertex) => {
    colors.forEach((color) => (lastOpenTo[color] = vertex));
    for (const neighbor of graph.around(vertex)) {
      if (neighbor < vertex && choices[neighbor].some((color) => lastOpenTo[color] === vertex)) {
        edges.addEdge(neighbor, vertex);
      }
    }
  });
  return new Adjacency(edges.build(graph.vertexCount));
}
