import fc from 'fast-check';
import { negate } from '../../src/base/literal.js';
import { Problem } from '../../src/problem/problem.js';

/** `variable=value`, or `variable≠value` when `equal` is false. Variables count from 0. */
export type PlainLiteral = [variable: number, equal: boolean, value: number];

export interface PlainProblem {
  sizes: number[];
  clauses: PlainLiteral[][];
}

export function literalIn(problem: Problem, [variable, equal, value]: PlainLiteral) {
  const literal = problem.variables.equals(variable, value);
  return equal ? literal : negate(literal);
}

export function buildProblem({ sizes, clauses }: PlainProblem) {
  const problem = new Problem();
  for (const size of sizes) {
    problem.variables.add(size);
  }
  for (const clause of clauses) {
    problem.clauses.add(clause.map((literal) => literalIn(problem, literal)));
  }
  return problem;
}

export function literalsOver(sizes: number[]): fc.Arbitrary<PlainLiteral> {
  return fc
    .tuple(fc.nat(sizes.length - 1), fc.boolean(), fc.nat(59))
    .map(([variable, equal, value]) => [variable, equal, value % sizes[variable]]);
}

/** Problems of mixed domain sizes, small enough to enumerate. */
export const smallProblems: fc.Arbitrary<PlainProblem> = fc
  .array(fc.integer({ min: 1, max: 5 }), { minLength: 1, maxLength: 6 })
  .chain((sizes) => {
    const clause = fc.array(literalsOver(sizes), { minLength: 1, maxLength: 5 });
    const clauses = fc.array(clause, { maxLength: 40, size: 'max' });
    return fc.record({ sizes: fc.constant(sizes), clauses });
  });
