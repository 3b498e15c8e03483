import { FormulaTruth } from '../../check/formulas.js';
import type { Objective } from '../../problem/constraints.js';
import type { FormulaRef } from '../../problem/formulas.js';
import type { LinearSum, Specification } from '../../problem/specification.js';
import type { Assignment, Variables } from '../../problem/variables.js';
import { checkFormulas, checkModel, requiredFormulas } from '../checks.js';
import type { Goal } from './goal.js';

/** Gives a function that checks a model, and prices it by the objective as the user wrote it. */
export function judgeOf(
  specification: Specification,
  assumed: readonly FormulaRef[],
  goal: Goal,
): (assignment: Assignment) => number {
  const { problem } = specification;
  const required = requiredFormulas(specification, assumed);
  const sum = goal.sum ?? specification.objective?.sum;
  return (assignment) => {
    const truth = new FormulaTruth(specification, assignment);
    checkFormulas(truth, required, 'an improved model');
    checkModel(problem, assignment, 'an improved model');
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
