import type { Lit } from '../../../base/literal.js';
import type { Trail } from '../trail.js';

/** The first open literal of the first unsatisfied clause. */
export function firstOpenLiteral(trail: Trail): Lit {
  const { books } = trail;
  return books.clauses[books.firstUnsatisfied()!].literals.find((each) => trail.isOpen(each))!;
}

/** The first open value of the first variable that a clause mentions. Booleans start with true. */
export function firstOpenValue(trail: Trail): Lit {
  const { books, variables } = trail;
  for (let variable = 0; ; variable++) {
    const values = trail.openValues(variable);
    if (values.some((literal) => books.mentions(literal))) {
      return variables.isBoolean(variable) ? values[1] : values[0];
    }
  }
}
