import { negative, positive } from '../../src/base/literal.js';
import type { Random } from '../../src/base/random.js';
import { Problem } from '../../src/problem/problem.js';

const CHOICES = 10;

/** Half of all pairs of variables exclude each other, and each run of ten needs a true one. */
export function denseExclusions(count: number, random: Random): Problem {
  const problem = new Problem();
  problem.variables.addBooleans(count);
  for (let atom = 0; atom < count; atom++) {
    for (let earlier = 0; earlier < atom; earlier++) {
      if (random.coin()) {
        problem.clauses.add([negative(earlier), negative(atom)]);
      }
    }
  }
  for (let first = 0; first + CHOICES <= count; first += CHOICES) {
    problem.clauses.add(Array.from({ length: CHOICES }, (_, place) => positive(first + place)));
  }
  return problem;
}
