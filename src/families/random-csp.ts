import { negate } from '../base/literal.js';
import type { Problem } from '../problem/problem.js';
import { randomAssignment, withVariables, type Chance } from './domains.js';
import { randomGraph } from './random-graphs.js';
import { sample } from './sample.js';

/** Each of `pairs` pairs of variables is forbidden `nogoods` pairs of values, but no planted one. */
export function randomCsp(
  shape: { variables: number; size: number; pairs: number; nogoods: number },
  { random, planted }: Chance,
): Problem {
  const { size, nogoods } = shape;
  const problem = withVariables(shape.variables, size);
  const { variables, clauses } = problem;
  const { lefts, rights } = randomGraph({ vertices: variables.count, edges: shape.pairs }, random);
  const hidden = planted ? randomAssignment(variables, random) : undefined;
  const choices = hidden ? size ** 2 - 1 : size ** 2;
  lefts.forEach((left, pair) => {
    const right = rights[pair];
    const spared = hidden ? hidden[left] * size + hidden[right] : Infinity;
    for (const choice of sample(nogoods, choices, random)) {
      const cell = choice < spared ? choice : choice + 1;
      clauses.add([
        negate(variables.equals(left, Math.floor(cell / size))),
        negate(variables.equals(right, cell % size)),
      ]);
    }
  });
  return problem;
}
