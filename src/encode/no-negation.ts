import { atomOf, isNegative, type Lit } from '../base/literal.js';
import { copyVariables } from '../problem/copy.js';
import type { Problem } from '../problem/problem.js';
import { checkSize } from './size.js';

/** A problem's clauses with each `v≠x` replaced by all the other `v=y`. A Boolean's is one already. */
export function withoutNegation(source: Problem): Problem {
  const { variables, clauses } = source;
  const ownerOf = (literal: Lit): number => variables.variableOf(atomOf(literal));
  const widthOf = (literal: Lit): number =>
    isNegative(literal) ? variables.size(ownerOf(literal)) - 1 : 1;
  const literals = clauses.entries.view().reduce((count, literal) => count + widthOf(literal), 0);
  checkSize(
    { atoms: variables.atomCount, clauses: clauses.count, literals },
    'without negation, each v!=x takes a literal for every other value',
  );

  const problem = copyVariables(source);
  const { entries } = problem.clauses;
  entries.reserve(literals);
  for (const clause of clauses) {
    for (const literal of clause) {
      const variable = ownerOf(literal);
      if (!isNegative(literal) || variables.isBoolean(variable)) {
        entries.push(literal);
        continue;
      }
      const excluded = variables.valueOf(atomOf(literal));
      for (let value = 0; value < variables.size(variable); value++) {
        if (value !== excluded) {
          entries.push(variables.equals(variable, value));
        }
      }
    }
    problem.clauses.close();
  }
  return problem;
}
