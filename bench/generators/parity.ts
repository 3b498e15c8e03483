import { negate, negative, positive, type Lit } from '../../src/base/literal.js';
import type { Random } from '../../src/base/random.js';
import { Problem } from '../../src/problem/problem.js';

const WIDTH = 3;

/** As many XORs of three random variables as there are variables, all true of one assignment. */
export function plantedXors(count: number, random: Random): Problem {
  const problem = new Problem();
  problem.variables.addBooleans(count);
  const truths = Array.from({ length: count }, (_, atom) =>
    random.coin() ? positive(atom) : negative(atom),
  );
  while (problem.xors.count < count) {
    const literals = new Set(Array.from({ length: WIDTH }, () => truths[random.below(count)]));
    if (literals.size === WIDTH) {
      problem.xors.add([...literals]);
    }
  }
  return problem;
}

/** Twice as many random quadratic equations modulo 2 as there are unknowns. Few have a solution. */
export function quadraticEquations(unknowns: number, random: Random): Problem {
  const problem = new Problem();
  const { variables, gates, xors } = problem;
  variables.addBooleans(unknowns);
  const terms: Lit[] = [];
  for (let unknown = 0; unknown < unknowns; unknown++) {
    terms.push(positive(unknown));
    for (let earlier = 0; earlier < unknown; earlier++) {
      const product = variables.addHelper();
      gates.add('and', product, [positive(earlier), positive(unknown)]);
      terms.push(product);
    }
  }
  while (xors.count < 2 * unknowns) {
    const [first = terms[0], ...rest] = terms.filter(() => random.coin());
    xors.add([random.coin() ? first : negate(first), ...rest]);
  }
  return problem;
}
