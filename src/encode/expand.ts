import { negate, type Lit } from '../base/literal.js';
import { takersByKey, type AllDifferent, type Table } from '../problem/constraints.js';
import type { FormulaRef, Formulas } from '../problem/formulas.js';
import { compareSum, countOf } from '../problem/sums.js';
import type { Var, Variables } from '../problem/variables.js';

/** Two variables, compared by their value indices as `left` and `right + offset`. */
export interface Comparison {
  readonly left: Var;
  readonly right: Var;
  readonly offset: number;
}

/** The clauses which say that the two sides differ. */
export function differenceClauses(
  variables: Variables,
  { left, right, offset }: Comparison,
): Lit[][] {
  const clauses: Lit[][] = [];
  const end = Math.min(variables.size(left), variables.size(right) + offset);
  for (let value = Math.max(0, offset); value < end; value++) {
    clauses.push([
      negate(variables.equals(left, value)),
      negate(variables.equals(right, value - offset)),
    ]);
  }
  return clauses;
}

/** The clauses which say that the two sides are equal: each value of one implies the other's. */
export function equalityClauses(
  variables: Variables,
  { left, right, offset }: Comparison,
): Lit[][] {
  const implications = (from: Var, to: Var, shift: number): Lit[][] =>
    Array.from({ length: variables.size(from) }, (_, value) => {
      const premise = negate(variables.equals(from, value));
      const isInDomain = value + shift >= 0 && value + shift < variables.size(to);
      return isInDomain ? [premise, variables.equals(to, value + shift)] : [premise];
    });
  return [...implications(left, right, -offset), ...implications(right, left, offset)];
}

/** The same constraint as a formula of literals and sums. */
export function expand(
  formulas: Formulas,
  variables: Variables,
  constraint: { readonly members: AllDifferent } | { readonly table: Table },
): FormulaRef {
  if ('members' in constraint) {
    const atMostOne = (literals: Lit[]): FormulaRef => {
      const count = countOf(literals.map((literal) => formulas.literal(literal)));
      return compareSum(formulas, { ...count, constant: -1 }, '<=');
    };
    return formulas.and(takersByKey(constraint.members, variables).map(atMostOne));
  }
  const { variables: columns, rows } = constraint.table;
  const cell = (value: number, column: number): FormulaRef =>
    formulas.literal(variables.equals(columns[column], value));
  return formulas.or(rows.map((row) => formulas.and(row.map(cell))));
}
