import { negate, type Lit } from '../../base/literal.js';
import type { Trail } from './trail.js';

/**
 * The first `v=x` that satisfies a clause and falsifies no literal of an unsatisfied one. `v≠x` is
 * never pure, since it may take away the only value that works.
 */
export function findPure(trail: Trail): Lit | undefined {
  const { books, variables } = trail;
  const isNeeded = (literal: Lit): boolean =>
    books.clausesWith(literal).some((clause) => !books.isSatisfied(clause));
  for (let variable = 0; variable < variables.count; variable++) {
    for (const literal of trail.openValues(variable)) {
      const consequences = trail.consequencesOf(literal);
      if (!consequences.map(negate).some(isNeeded) && consequences.some(isNeeded)) {
        return literal;
      }
    }
  }
  return undefined;
}
