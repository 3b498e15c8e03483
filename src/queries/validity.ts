import { InternalError } from '../base/errors.js';
import { atomOf, type Lit } from '../base/literal.js';
import type { AtLeast } from '../problem/constraints.js';
import { copyVariables } from '../problem/copy.js';
import { not, type FormulaRef, type Formulas } from '../problem/formulas.js';
import type { Problem } from '../problem/problem.js';
import { Specification } from '../problem/specification.js';
import { compareSum } from '../problem/sums.js';
import type { Var } from '../problem/variables.js';

/**
 * A specification whose models are the counterexamples of the given one, over the same variables.
 * The given one must be as it was read, and is used up.
 */
export function negated(specification: Specification): Specification {
  const { problem, formulas, statements } = specification;
  if (problem.isClausal && problem.clauses.count === 0) {
    const claim = formulas.and(statements.splice(0).map(({ formula }) => formula));
    statements.push({ formula: not(claim) });
    return specification;
  }
  const { disequalities, allDifferents, tables } = problem;
  if (statements.length + disequalities.count + allDifferents.length + tables.length > 0) {
    throw new InternalError('only statements, or else what readers make, can be negated');
  }
  return negatedConstraints(problem);
}

/** What defines helpers goes on holding, while some other constraint fails. */
function negatedConstraints(original: Problem): Specification {
  const negation = new Specification(copyVariables(original));
  const { formulas, problem } = negation;
  const otherClauses = copyDefinitions(original, problem);
  const claim = formulas.and([
    ...otherClauses.map((clause) =>
      formulas.or(operandsOf(formulas, original.clauses.view(clause))),
    ),
    ...Array.from(original.xors, (literals) => formulas.xor(operandsOf(formulas, literals))),
    ...original.atLeasts.map((atLeast) => sumFormula(formulas, atLeast)),
  ]);
  negation.statements.push({ formula: not(claim) });
  return negation;
}

/** A gate defines a helper or, for a constant, its first unit clause. Gives the other clauses. */
function copyDefinitions({ variables, gates, clauses }: Problem, copy: Problem): number[] {
  const undefinedHelpers = new Set<Var>();
  for (let variable = 0; variable < variables.count; variable++) {
    if (variables.isHelper(variable)) {
      undefinedHelpers.add(variable);
    }
  }
  const defines = (literal: Lit): boolean =>
    undefinedHelpers.delete(variables.variableOf(atomOf(literal)));
  for (let gate = 0; gate < gates.count; gate++) {
    if (!defines(gates.output(gate))) {
      throw new InternalError('a gate that does more than define a helper cannot be negated');
    }
    copy.gates.add(gates.kind(gate), gates.output(gate), gates.inputs.view(gate));
  }
  const others: number[] = [];
  for (let clause = 0; clause < clauses.count; clause++) {
    const literals = clauses.view(clause);
    if (literals.length === 1 && defines(literals[0])) {
      copy.clauses.add(literals);
    } else {
      others.push(clause);
    }
  }
  if (undefinedHelpers.size > 0) {
    throw new InternalError('constraints on a helper that nothing defines cannot be negated');
  }
  return others;
}

function sumFormula(formulas: Formulas, { literals, weights, bound, unless }: AtLeast): FormulaRef {
  const sum = {
    formulas: operandsOf(formulas, literals),
    weights: Array.from(literals, (_, index) => weights?.[index] ?? 1),
    constant: -Math.max(bound, 0),
  };
  const reached = compareSum(formulas, sum, '>=');
  return unless === undefined ? reached : formulas.or([formulas.literal(unless), reached]);
}

function operandsOf(formulas: Formulas, literals: ArrayLike<Lit>): FormulaRef[] {
  return Array.from(literals, (literal) => formulas.literal(literal));
}
