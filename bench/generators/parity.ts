import { negative, positive } from '../../src/base/literal.js';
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
