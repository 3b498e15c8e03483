import type { Budget } from '../../base/budget.js';
import type { Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import type { FormulaRef } from '../../problem/formulas.js';
import type { Assignment, Var, Variables } from '../../problem/variables.js';
import type { Reasoner } from '../solve/reasoner.js';
import type { Outcome } from '../solve/session.js';

/** Which models a question is about, and which of their variables. */
export interface Scope {
  readonly assumed: readonly FormulaRef[];
  /** Without repeats. */
  readonly over: readonly Var[];
}

/**
 * Opens a question about all models. Its first solve may use structure, which can refute what the
 * search cannot. A model then becomes the search's first guess.
 */
export function* beginExploring(
  reasoner: Reasoner,
  { assumed, over }: Scope,
  budget: Budget,
): Work<Outcome> {
  const outcome = yield* reasoner.solve(assumed, budget);
  if (outcome.status === 'sat') {
    const { variables } = reasoner.specification.problem;
    const { assignment } = outcome;
    yield;
    reasoner.engine.prefer(assignment.map((value, variable) => variables.equals(variable, value)));
    yield;
    reasoner.engine.keep(literalsOf(over, assignment, variables));
  }
  return outcome;
}

export function literalsOf(
  over: readonly Var[],
  assignment: Assignment,
  variables: Variables,
): Lit[] {
  return over.map((variable) => variables.equals(variable, assignment[variable]));
}
