import { negate } from '../../base/literal.js';
import type { Problem } from '../../problem/problem.js';
import type { Var } from '../../problem/variables.js';
import type { Adjacency } from '../graph/adjacency.js';

/** Order clauses grow with the square of this, and later variables seldom bring a new value. */
const ORDERED_VARIABLES = 32;

/** Permuting the values, in all these variables at once, turns models into models. */
export interface ValueSymmetry {
  readonly variables: readonly Var[];
  readonly values: readonly number[];
}

/**
 * Adds clauses that keep some model of each family of symmetric ones: the clique takes the first
 * values, and the others make their first appearances in order.
 */
export function breakValueSymmetry(
  problem: Problem,
  symmetry: ValueSymmetry,
  graph: Adjacency,
  clique: readonly Var[],
): void {
  const { variables, clauses } = problem;
  // The clique might also take values that are not interchangeable.
  const coversAll = symmetry.values.length === variables.size(symmetry.variables[0]);
  const fixed = coversAll ? clique.slice(0, symmetry.values.length) : [];
  fixed.forEach((variable, rank) => {
    clauses.add([variables.equals(variable, symmetry.values[rank])]);
  });
  const values = symmetry.values.slice(fixed.length);
  const order = mostConstrained(symmetry.variables, fixed, graph);
  for (let rank = 1; rank < values.length; rank++) {
    const earlierUses: number[] = [];
    for (const variable of order) {
      clauses.add([negate(variables.equals(variable, values[rank])), ...earlierUses]);
      earlierUses.push(variables.equals(variable, values[rank - 1]));
    }
  }
}

/** Each next variable differs from the most earlier ones, so it is likely to need a new value. */
function mostConstrained(all: readonly Var[], fixed: readonly Var[], graph: Adjacency): Var[] {
  const scores = new Float64Array(graph.vertexCount);
  all.forEach((variable) => (scores[variable] = graph.degree(variable) / graph.vertexCount));
  const take = (variable: Var): void => {
    scores[variable] = -Infinity;
    graph.around(variable).forEach((neighbor) => scores[neighbor]++);
  };
  fixed.forEach(take);
  const order: Var[] = [];
  while (order.length < Math.min(ORDERED_VARIABLES, all.length - fixed.length)) {
    const next = all.reduce((best, variable) =>
      scores[variable] > scores[best] ? variable : best,
    );
    order.push(next);
    take(next);
  }
  return order;
}
