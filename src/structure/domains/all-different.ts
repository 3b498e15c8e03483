import type { Effort } from '../../base/effort.js';
import { IntVector } from '../../base/int-vector.js';
import { atomOf, isNegative, negate, type Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import type { CountingCertificate } from '../../problem/certificate.js';
import type { AllDifferent } from '../../problem/constraints.js';
import type { Problem } from '../../problem/problem.js';
import type { Var, Variables } from '../../problem/variables.js';
import { Adjacency } from './graph/adjacency.js';
import { coveringCliques } from './graph/cliques.js';

/** With fewer values, disequalities alone propagate about as much. */
const FEWEST_VALUES = 4;
/** A group's pairs grow with the square of its size, so only so many are listed. */
const MOST_PAIRS_FROM_GROUPS = 1_000_000;

/** Joins the variables of one size that may not have the same value. */
export function differenceGraph(problem: Problem): Adjacency {
  const { variables, disequalities: edges } = problem;
  const lefts = new IntVector();
  const rights = new IntVector();
  const join = (left: Var, right: Var): void => {
    if (variables.size(left) === variables.size(right)) {
      lefts.push(left);
      rights.push(right);
    }
  };
  for (let edge = 0; edge < edges.count; edge++) {
    if (edges.offset(edge) === 0) {
      join(edges.left(edge), edges.right(edge));
    }
  }
  let pairs = 0;
  for (const members of problem.allDifferents.filter(comparesValues)) {
    pairs += members.length ** 2 / 2;
    for (let last = 0; last < members.length && pairs <= MOST_PAIRS_FROM_GROUPS; last++) {
      members.slice(0, last).forEach(({ variable }) => join(variable, members[last].variable));
    }
  }
  const vertexCount = variables.count;
  return new Adjacency({ vertexCount, lefts: lefts.view(), rights: rights.view() });
}

/** Whether all members have the same keys, so that the group just says that their values differ. */
export function comparesValues(members: AllDifferent): boolean {
  return members.every(
    ({ keys }) =>
      keys.length === members[0].keys.length &&
      keys.every((key, value) => key === members[0].keys[value]),
  );
}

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
