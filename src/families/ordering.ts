import { negate, positive, type Lit } from '../base/literal.js';
import { Problem } from '../problem/problem.js';
import { range } from './sample.js';

/** A strict partial order in which every element has a smaller one. There is none. */
export function ordering(elements: number): Problem {
  const problem = new Problem();
  const { variables, clauses } = problem;
  variables.addBooleans(elements * (elements - 1));
  const less = (low: number, high: number): Lit =>
    positive(low * (elements - 1) + (high > low ? high - 1 : high));
  for (let first = 0; first < elements; first++) {
    for (let second = first + 1; second < elements; second++) {
      clauses.add([negate(less(first, second)), negate(less(second, first))]);
    }
  }
  for (const middle of range(elements)) {
    const others = range(elements).filter((other) => other !== middle);
    clauses.add(others.map((low) => less(low, middle)));
    for (const low of others) {
      for (const high of others.filter((other) => other !== low)) {
        clauses.add([negate(less(low, middle)), negate(less(middle, high)), less(low, high)]);
      }
    }
  }
  return problem;
}
