import { InternalError } from '../../base/errors.js';
import { FormulaTruth } from '../../check/formulas.js';
import { findViolation } from '../../check/model.js';
import type { Objective } from '../../problem/constraints.js';
import type { FormulaRef } from '../../problem/formulas.js';
import type { LinearSum, Specification } from '../../problem/specification.js';
import type { Assignment, Variables } from '../../problem/variables.js';
import type { Goal } from './goal.js';

/**
 * Gives a function that checks a model against the specification, and works out its
 * cost from the objective as the user wrote it.
 */
export function judgeOf(
  specification: Specification,
  assumed: readonly FormulaRef[],
  goal: Goal,
): (assignment: Assignment) => number {
  const { problem } = specification;
  const required = specification.statements.map(({ formula }) => formula).concat(assumed);
  const sum = goal.sum ?? specification.objective?.sum;
  return (assignment) => {
    const truth = new FormulaTruth(specification, assignment);
    const violation = required.every((formula) => truth.holds(formula))
      ? findViolation(problem, assignment)
      : 'a statement or an assumption';
    if (violation !== undefined) {
      throw new InternalError(`an improved model violates ${violation}`);
    }
    return sum ? valueOfSum(sum, truth) : costOf(problem.objective!, problem.variables, assignment);
  };
}

/** With weights of both signs, a partial sum may be too large for a number. */
function valueOfSum({ formulas, weights, constant }: LinearSum, truth: FormulaTruth): number {
  const total = formulas.reduce(
    (sum, formula, index) => (truth.holds(formula) ? sum + BigInt(weights[index]) : sum),
    BigInt(constant),
  );
  return Number(total);
}

function costOf(objective: Objective, variables: Variables, assignment: Assignment): number {
  const { literals, weights, constant } = objective;
  return literals.reduce(
    (cost, literal, index) => (variables.holds(literal, assignment) ? cost + weights[index] : cost),
    constant,
  );
}
