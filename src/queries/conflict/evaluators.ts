import { atomOf, positive, type Lit } from '../../base/literal.js';
import { FormulaTruth } from '../../check/formulas.js';
import {
  ALWAYS,
  directVariables,
  isNegated,
  nodeOf,
  not,
  type FormulaNode,
  type FormulaRef,
  type Formulas,
  type NodeData,
} from '../../problem/formulas.js';
import type { Problem } from '../../problem/problem.js';
import { Specification } from '../../problem/specification.js';
import type { Assignment, Var } from '../../problem/variables.js';
import type { Part } from '../origins/given.js';
import type { Suspect } from './suspects.js';

/** Tells whether an assignment meets one suspect, at the cost of that suspect alone. */
export interface Evaluator {
  readonly variables: readonly Var[];
  /** About the steps that `holds` takes. */
  readonly cost: number;
  holds(assignment: Assignment): boolean;
}

export function evaluatorOf({ formula, parts }: Suspect, specification: Specification): Evaluator {
  return formula === undefined
    ? partsEvaluator(parts, specification.problem)
    : formulaEvaluator(formula, specification);
}

function partsEvaluator(parts: readonly Part[], problem: Problem): Evaluator {
  const mentioned = parts.flatMap(({ list, index }) => {
    if (list !== 'atLeasts') {
      return [...problem[list].view(index)];
    }
    const { literals, unless } = problem.atLeasts[index];
    return unless === undefined ? [...literals] : [unless, ...literals];
  });
  const variables = mentioned.map((literal) => problem.variables.variableOf(atomOf(literal)));
  return {
    variables: [...new Set(variables)],
    cost: 1 + mentioned.length,
    holds: (assignment) => parts.every((part) => partHolds(part, problem, assignment)),
  };
}

function partHolds({ list, index }: Part, problem: Problem, assignment: Assignment): boolean {
  const holds = (literal: Lit): boolean => problem.variables.holds(literal, assignment);
  if (list === 'clauses') {
    return problem.clauses.view(index).some(holds);
  }
  if (list === 'xors') {
    return problem.xors.view(index).filter(holds).length % 2 === 1;
  }
  const { literals, weights, bound, unless } = problem.atLeasts[index];
  const sum = literals.reduce(
    (total, literal, at) => total + (holds(literal) ? (weights?.[at] ?? 1) : 0),
    0,
  );
  return sum >= bound || (unless !== undefined && holds(unless));
}

/** The formula is copied to a graph of its own, since the checker evaluates a whole graph. */
function formulaEvaluator(formula: FormulaRef, { formulas, problem }: Specification): Evaluator {
  const alone = new Specification(problem);
  const copies = new Map<FormulaNode, FormulaRef>();
  const copyOf = (original: FormulaRef): FormulaRef => {
    const copy = copies.get(nodeOf(original))!;
    return isNegated(original) ? not(copy) : copy;
  };
  const variables = new Set<Var>();
  for (const node of nodesBelow(formula, formulas)) {
    const data = formulas.dataOf(node);
    const operands = [...formulas.operands.view(node)];
    if (data.kind === 'atom') {
      variables.add(problem.variables.variableOf(operands[0]));
      copies.set(node, alone.formulas.literal(positive(operands[0])));
    } else {
      directVariables(data).forEach((variable) => variables.add(variable));
      copies.set(node, build(alone.formulas, data, operands.map(copyOf)));
    }
  }
  const root = copyOf(formula);
  return {
    variables: [...variables],
    cost: 1 + variables.size + alone.formulas.operands.entries.length,
    holds: (assignment) => new FormulaTruth(alone, assignment).holds(root),
  };
}

/** Operands come before their users. */
function nodesBelow(formula: FormulaRef, formulas: Formulas): Int32Array {
  const nodes = new Set([nodeOf(formula)]);
  for (const node of nodes) {
    if (formulas.dataOf(node).kind !== 'atom') {
      formulas.operands.view(node).forEach((operand) => nodes.add(nodeOf(operand)));
    }
  }
  return Int32Array.from(nodes).sort();
}

function build(formulas: Formulas, data: NodeData, operands: FormulaRef[]): FormulaRef {
  switch (data.kind) {
    case 'true':
      return ALWAYS;
    case 'and':
    case 'xor':
      return formulas[data.kind](operands);
    case 'ite':
      return formulas.ite(operands[0], operands[1], operands[2]);
    default:
      return formulas.constraint(data, operands);
  }
}
