import { negate, type Lit } from '../base/literal.js';
import type { Random } from '../base/random.js';
import { Problem } from '../problem/problem.js';
import { BOOLEAN_SIZE, type Var, type Variables } from '../problem/variables.js';
import { randomAssignment, type Chance } from './domains.js';
import { sample } from './sample.js';

/** Domain sizes from `least` to `most`, inclusive. */
export interface SizeRange {
  readonly least: number;
  readonly most: number;
}

export const BOOLEAN_SIZES: SizeRange = { least: BOOLEAN_SIZE, most: BOOLEAN_SIZE };

export interface ClauseShape {
  readonly variables: number;
  readonly clauses: number;
  readonly width: number;
  /** Booleans when left out, which makes the problem random k-SAT. */
  readonly sizes?: SizeRange;
}

/** Each clause has `width` different variables. One that a planted model violates is redrawn. */
export function randomClauses(shape: ClauseShape, { random, planted }: Chance): Problem {
  const problem = new Problem();
  const { variables, clauses } = problem;
  const { least, most } = shape.sizes ?? BOOLEAN_SIZES;
  while (variables.count < shape.variables) {
    variables.add(least === most ? least : least + random.below(most - least + 1));
  }
  const hidden = planted ? randomAssignment(variables, random) : undefined;
  while (clauses.count < shape.clauses) {
    const chosen = sample(shape.width, variables.count, random);
    const clause = chosen.map((variable) => randomLiteral(variables, variable, random));
    if (!hidden || clause.some((literal) => variables.holds(literal, hidden))) {
      clauses.add(clause);
    }
  }
  return problem;
}

function randomLiteral(variables: Variables, variable: Var, random: Random): Lit {
  const value = variables.isBoolean(variable) ? 1 : random.below(variables.size(variable));
  const literal = variables.equals(variable, value);
  return random.coin() ? literal : negate(literal);
}
