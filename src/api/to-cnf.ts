import { FORMULA_STYLES } from '../encode/choices.js';
import { lowerFormulas } from '../encode/lower.js';
import { toNumberedCnf } from '../encode/to-cnf.js';
import { copyVariables } from '../problem/copy.js';
import { Specification } from '../problem/specification.js';
import type { Variables } from '../problem/variables.js';
import { checkChoice, checkOptionNames } from './checks.js';
import { recipeOf, type Formula } from './formulas/formula.js';

/** Clauses over DIMACS integers. Numbers that `variables` does not have stand for subformulas. */
export interface Cnf {
  /** Each is a list of literals, with no closing 0. */
  readonly clauses: number[][];
  /** The literal of each Boolean, by its name, and of each other value, as `name=value`. */
  readonly variables: Record<string, number>;
}

/** Settings for one call of `toCnf`. */
export interface CnfOptions {
  /**
   * `tseitin`, the default, keeps the number of solutions. `plaisted-greenbaum` is smaller, and
   * keeps the named variables' solutions. `distribution` adds no variables, and can be far larger.
   */
  readonly formulas?: 'tseitin' | 'plaisted-greenbaum' | 'distribution';
}

/** The formula as clauses. Its model lends the variables, but none of its constraints. */
export function toCnf(formula: Formula, options: CnfOptions = {}): Cnf {
  checkOptionNames(options, ['formulas']);
  const { formulas = 'tseitin' } = options;
  checkChoice(formulas, 'formulas', FORMULA_STYLES);
  const recipe = recipeOf(formula);
  const specification = recipe.owner ?? new Specification();
  const root = recipe.build(specification);
  const problem = copyVariables(specification.problem);
  lowerFormulas(specification, [root], formulas, problem);
  return withoutHelpersOf(specification.problem.variables, toNumberedCnf(problem));
}

/** Closes the gaps that the helpers of a model's earlier solves leave in the numbering. */
function withoutHelpersOf(modelVariables: Variables, cnf: Cnf): Cnf {
  const { atomCount } = modelVariables;
  const helpersBefore = new Int32Array(atomCount + 1);
  for (let atom = 0; atom < atomCount; atom++) {
    const isHelper = modelVariables.isHelper(modelVariables.variableOf(atom));
    helpersBefore[atom + 1] = helpersBefore[atom] + Number(isHelper);
  }
  if (helpersBefore[atomCount] === 0) {
    return cnf;
  }
  const renumber = (literal: number): number =>
    literal - Math.sign(literal) * helpersBefore[Math.min(Math.abs(literal), atomCount)];
  const named = Object.entries(cnf.variables);
  return {
    clauses: cnf.clauses.map((clause) => clause.map(renumber)),
    variables: Object.fromEntries(named.map(([name, literal]) => [name, renumber(literal)])),
  };
}
