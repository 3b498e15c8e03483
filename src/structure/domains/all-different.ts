import type { Effort } from '../../base/effort.js';
import { atomOf, isNegative, negate, type Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import type { CountingCertificate } from '../../problem/certificate.js';
import type { Problem } from '../../problem/problem.js';
import type { Var, Variables } from '../../problem/variables.js';
import type { Adjacency } from '../graph/adjacency.js';
import { coveringCliques } from '../graph/cliques.js';
import { comparesValues } from '../graph/differences.js';

/** With fewer values, disequalities alone propagate about as much. */
const FEWEST_VALUES = 4;

/**
 * Adds a group for each clique of the difference graph that has no value to spare, since the
 * engine then knows that every value is taken. Gives the number of new groups.
 */
export function* addTightGroups(problem: Problem, graph: Adjacency, effort: Effort): Work<number> {
  const { variables, allDifferents } = problem;
  const wantedSize = (variable: Var): number =>
    variables.size(variable) < FEWEST_VALUES ? Infinity : variables.size(variable);
  const nameOf = (group: readonly Var[]): string => Int32Array.from(group).sort().join();
  const given = new Set(
    allDifferents
      .filter(comparesValues)
      .map((members) => nameOf(members.map(({ variable }) => variable))),
  );
  const cliques = yield* coveringCliques(graph, wantedSize, effort);
  const added = cliques.filter((clique) => !given.has(nameOf(clique)));
  for (const clique of added) {
    const keys = [...Array(variables.size(clique[0])).keys()];
    allDifferents.push(clique.map((variable) => ({ variable, keys })));
  }
  return added.length;
}

/** How many clauses say that one of several variables takes a value, as tight groups would. */
export function countTakenValues({ clauses, variables }: Problem): number {
  const valueIn = (literal: Lit): number =>
    isNegative(literal) || variables.isBoolean(variables.variableOf(atomOf(literal)))
      ? NaN
      : variables.valueOf(atomOf(literal));
  let count = 0;
  for (let clause = 0; clause < clauses.count; clause++) {
    if (clauses.end(clause) - clauses.start(clause) >= FEWEST_VALUES) {
      const literals = clauses.view(clause);
      count += Number(literals.every((literal) => valueIn(literal) === valueIn(literals[0])));
    }
  }
  return count;
}

/** Refutes a clique that has more variables than values, in the literals that `originOf` gives. */
export function crowdedClique(
  variables: Variables,
  clique: readonly Var[],
  originOf: (literal: Lit) => Lit,
): CountingCertificate {
  const values = [...Array(variables.size(clique[0])).keys()];
  const crowd = clique.slice(0, values.length + 1);
  const takes = (variable: Var, value: number): Lit => originOf(variables.equals(variable, value));
  const needs = crowd.map((variable) => ({
    literals: Int32Array.from(values, (value) => takes(variable, value)),
    bound: 1,
    multiplier: 1,
  }));
  const limits = values.map((value) => ({
    literals: Int32Array.from(crowd, (variable) => negate(takes(variable, value))),
    bound: crowd.length - 1,
    multiplier: 1,
  }));
  return {
    kind: 'counting',
    reason: `${crowd.length} variables must all differ, and have only ${values.length} values`,
    premises: [...needs, ...limits],
  };
}
