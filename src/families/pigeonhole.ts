import type { Problem } from '../problem/problem.js';
import { withVariables } from './domains.js';

/** One variable for each pigeon, whose value is its hole. No two pigeons share one. */
export function pigeonhole(holes: number, pigeons = holes + 1): Problem {
  const problem = withVariables(pigeons, holes);
  for (let first = 0; first < pigeons; first++) {
    for (let second = first + 1; second < pigeons; second++) {
      problem.disequalities.add(first, second);
    }
  }
  return problem;
}
