import { IntVector } from '../../base/int-vector.js';
import type { AllDifferent } from '../../problem/constraints.js';
import type { Problem } from '../../problem/problem.js';
import type { Var } from '../../problem/variables.js';
import { Adjacency } from './adjacency.js';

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
