import type { Problem } from '../problem/problem.js';
import { withVariables } from './domains.js';
import { range } from './sample.js';

/** How far a line of attack moves sideways from one row to the next: a column, and two diagonals. */
const SLOPES = [0, 1, -1];

/** One variable for each row, whose value is the queen's column. */
export function queens(side: number): Problem {
  const problem = withVariables(side, side);
  const lines = range(side);
  for (const slope of SLOPES) {
    problem.allDifferents.push(
      lines.map((row) => ({ variable: row, keys: lines.map((column) => column + slope * row) })),
    );
  }
  return problem;
}
