import { InputError } from '../base/errors.js';
import { toDimacs } from '../base/literal.js';
import type { Problem } from '../problem/problem.js';
import { BOOLEAN_VALUES } from '../problem/values.js';
import type { CardinalityEncoding, DomainEncoding } from './choices.js';
import { encode } from './encode.js';

interface ClauseOptions {
  readonly encoding?: DomainEncoding;
  readonly cardinality?: CardinalityEncoding;
}

/**
 * The same problem as clauses over Booleans, with as many models. Under the direct and ladder
 * encodings atom i is Boolean i, and new helpers follow. The problem's own clauses come first.
 */
export function toClauses(
  problem: Problem,
  { encoding, cardinality }: ClauseOptions = {},
): Problem {
  return encode(problem, { encoding, cardinality }).problem;
}

interface NumberedCnf {
  clauses: number[][];
  /** The DIMACS literal of each Boolean, by its name, and of each other value, as `name=value`. */
  variables: Record<string, number>;
}

/** The problem in DIMACS integers, under the direct encoding. */
export function toNumberedCnf(problem: Problem, cardinality?: CardinalityEncoding): NumberedCnf {
  const { clauses } = toClauses(problem, { cardinality });
  return {
    clauses: Array.from(clauses, (clause) => Array.from(clause, toDimacs)),
    variables: Object.fromEntries(numbersByName(problem)),
  };
}

function numbersByName({ variables, names }: Problem): Map<string, number> {
  const numbers = new Map<string, number>();
  for (let variable = 0; variable < variables.count; variable++) {
    if (variables.isHelper(variable)) {
      continue;
    }
    const name = names.nameOf(variable);
    const values = names.valuesOf(variable);
    const isBoolean = values.equals(BOOLEAN_VALUES);
    for (let index = isBoolean ? 1 : 0; index < values.size; index++) {
      const key = isBoolean ? name : `${name}=${values.at(index)}`;
      if (numbers.has(key)) {
        throw new InputError({
          message: `two literals would both be called ${JSON.stringify(key)}`,
          hint: 'rename a variable or a value',
        });
      }
      numbers.set(key, toDimacs(variables.equals(variable, index)));
    }
  }
  return numbers;
}
