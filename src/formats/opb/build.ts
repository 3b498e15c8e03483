import { InputError, type Diagnostic } from '../../base/errors.js';
import { atomOf, isNegative, negate, type Lit } from '../../base/literal.js';
import { Problem } from '../../problem/problem.js';
import { BOOLEAN_VALUES } from '../../problem/values.js';
import { MAX_NAMES } from '../limits.js';
import { enforceHeapLimit, HEAP_BYTES } from '../scan/heap-limit.js';
import { countMismatch } from '../scan/warnings.js';
import type { Draft, TermRange } from './draft.js';
import { variableNames } from './variables.js';

/** The constant plus the weights, all positive, of the true literals. */
interface PositiveSum {
  readonly literals: Lit[];
  readonly weights: number[];
  constant: number;
}

export function buildProblem(draft: Draft, warnings: Diagnostic[]): Problem {
  const { header, constraints, goal } = draft;
  const problem = new Problem();
  declareVariables(problem, draft, warnings);
  const termLiterals = literalsOfTerms(problem, draft);
  const coefficients = draft.coefficients.view();
  const sumOf = (terms: TermRange, sign: number): PositiveSum =>
    positiveSum(terms, sign, termLiterals, coefficients);

  constraints.forEach((constraint) => {
    if (constraint.relation !== '<=') {
      addAtLeast(problem, sumOf(constraint, 1), constraint.bound);
    }
    if (constraint.relation !== '>=') {
      addAtLeast(problem, sumOf(constraint, -1), -constraint.bound);
    }
    enforceHeapLimit(problem.atLeasts.length * HEAP_BYTES.count);
  });
  if (goal) {
    const { literals, weights, constant } = sumOf(goal, 1);
    problem.objective = {
      sense: goal.sense,
      literals: Int32Array.from(literals),
      weights: Float64Array.from(weights),
      constant,
    };
  }
  const declared = header?.constraintCount;
  if (header && declared !== undefined && declared !== constraints.count) {
    warnings.push(countMismatch('constraint', declared, constraints.count, header.location));
  }
  return problem;
}

/** Also rewrites the draft's terms as literals of the problem. */
function declareVariables(problem: Problem, draft: Draft, warnings: Diagnostic[]): void {
  const literals = new Int32Array(draft.names.size);
  for (const name of variableNames(draft, warnings)) {
    const variable = problem.names.declare(name, BOOLEAN_VALUES);
    const index = draft.names.get(name);
    if (index !== undefined) {
      literals[index] = problem.variables.equals(variable, 1);
    }
  }
  const { items, length } = draft.terms.entries;
  for (let offset = 0; offset < length; offset++) {
    const literal = literals[atomOf(items[offset])];
    items[offset] = isNegative(items[offset]) ? negate(literal) : literal;
  }
}

/** One literal for each term. Equal products share one AND gate. */
function literalsOfTerms(problem: Problem, { terms }: Draft): Int32Array {
  const outputs = new Map<string, Lit>();
  return new Int32Array(terms.count).map((_, term) => {
    if (terms.end(term) - terms.start(term) === 1) {
      return terms.entries.items[terms.start(term)];
    }
    const factors = terms.view(term).sort();
    const key = factors.join();
    let output = outputs.get(key);
    if (output === undefined) {
      if (outputs.size === MAX_NAMES) {
        throw new InputError({ message: `the input is past the limit of ${MAX_NAMES} products` });
      }
      output = problem.variables.addHelper();
      problem.gates.add('and', output, factors);
      outputs.set(key, output);
    }
    return output;
  });
}

function positiveSum(
  { start, end }: TermRange,
  sign: number,
  termLiterals: Int32Array,
  coefficients: Float64Array,
): PositiveSum {
  const sum: PositiveSum = { literals: [], weights: [], constant: 0 };
  for (let term = start; term < end; term++) {
    const weight = sign * coefficients[term];
    if (weight !== 0) {
      sum.literals.push(weight > 0 ? termLiterals[term] : negate(termLiterals[term]));
      sum.weights.push(Math.abs(weight));
      sum.constant += Math.min(weight, 0);
    }
  }
  return sum;
}

function addAtLeast(problem: Problem, sum: PositiveSum, least: number): void {
  const { literals, weights } = sum;
  // If this is too large to be exact, it is also past the total, which is exact.
  const bound = least - sum.constant;
  if (bound <= 0) {
    return;
  }
  if (bound > weights.reduce((total, weight) => total + weight, 0)) {
    problem.clauses.add([]);
  } else if (weights.every((weight) => weight >= bound)) {
    problem.clauses.add(literals);
  } else if (weights.every((weight) => weight === 1)) {
    problem.atLeasts.push({ literals: Int32Array.from(literals), bound });
  } else {
    problem.atLeasts.push({
      literals: Int32Array.from(literals),
      weights: Float64Array.from(weights),
      bound,
    });
  }
}
