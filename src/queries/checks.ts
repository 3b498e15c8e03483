// A model is checked before anyone sees it. One that fails shows a fault in fdsat.
import { InternalError } from '../base/errors.js';
import type { Lit } from '../base/literal.js';
import type { FormulaTruth } from '../check/formulas.js';
import { findViolation } from '../check/model.js';
import type { FormulaRef } from '../problem/formulas.js';
import type { Problem } from '../problem/problem.js';
import type { Specification } from '../problem/specification.js';
import type { Assignment } from '../problem/variables.js';

/** The statements so far, and then the assumptions. */
export function requiredFormulas(
  { statements }: Specification,
  assumed: readonly FormulaRef[] = [],
): FormulaRef[] {
  return statements.map(({ formula }) => formula).concat(assumed);
}

/** `subject` names the model in the error. */
export function checkFormulas(
  truth: FormulaTruth,
  required: readonly FormulaRef[],
  subject: string,
): void {
  if (!required.every((formula) => truth.holds(formula))) {
    throw new InternalError(`${subject} violates a statement or an assumption`);
  }
}

export function checkModel(
  problem: Problem,
  assignment: Assignment,
  subject: string,
  assumptions: readonly Lit[] = [],
): void {
  const violation = findViolation(problem, assignment, assumptions);
  if (violation !== undefined) {
    throw new InternalError(`${subject} violates ${violation}`);
  }
}
