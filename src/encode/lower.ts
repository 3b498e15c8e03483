import type { Lit } from '../base/literal.js';
import type { Objective } from '../problem/constraints.js';
import { ALWAYS, NEVER, type FormulaRef } from '../problem/formulas.js';
import type { Problem } from '../problem/problem.js';
import type { LinearSum, Specification } from '../problem/specification.js';
import { normalizeSum } from '../problem/sums.js';
import type { FormulaStyle } from './choices.js';
import type { LoweringStyle } from './lower/agenda.js';
import { distribute } from './lower/distribute.js';
import { Sharing } from './lower/sharing.js';
import { Tseitin } from './lower/tseitin.js';

/**
 * Turns a specification's formulas into a problem's constraints, a little at a time if need be.
 * In the `tseitin` style every helper is a function of the user's variables, so models correspond
 * one to one. `plaisted-greenbaum` writes less, and keeps only the models' projections.
 */
export class Lowering {
  private readonly sharing: Sharing;
  private readonly tseitin: Tseitin;
  private statementsDone = 0;
  private branchesDone = 0;
  private objectiveDone: Specification['objective'];

  /** To leave the specification's own problem alone, pass `copyVariables` of it as `problem`. */
  constructor(
    private readonly specification: Specification,
    style: LoweringStyle = 'tseitin',
    readonly problem: Problem = specification.problem,
  ) {
    this.sharing = new Sharing(specification.formulas);
    this.tseitin = new Tseitin(specification.formulas, this.sharing, problem, style);
  }

  /** Lowers the statements, branch prefix and objective that are new since the last call. */
  update(): void {
    const statements = this.specification.statements.slice(this.statementsDone);
    this.requireAll(statements.map(({ formula }) => formula));
    this.statementsDone += statements.length;
    this.updateBranchPrefix();
    this.updateObjective();
  }

  /** Better than one at a time, since what is shared shows only once every use is counted. */
  requireAll(formulas: readonly FormulaRef[]): void {
    formulas.forEach((formula) => this.sharing.use(formula));
    formulas.forEach((formula) => this.tseitin.require(formula));
  }

  /** Makes the formula hold; with `unless`, only where that literal is false. */
  require(formula: FormulaRef, unless?: Lit): void {
    this.sharing.use(formula);
    this.tseitin.require(formula, unless);
  }

  /** A literal that is equivalent to the formula, in either style. It rules out no model. */
  literalFor(formula: FormulaRef): Lit {
    this.sharing.use(formula);
    return this.tseitin.define(formula);
  }

  updateObjective(): void {
    const { objective } = this.specification;
    if (objective !== this.objectiveDone) {
      this.problem.objective = objective && {
        sense: objective.sense,
        ...this.lowerSum(objective.sum),
      };
      this.objectiveDone = objective;
    }
  }

  private lowerSum(sum: LinearSum): Omit<Objective, 'sense'> {
    const { formulas, weights, constant } = normalizeSum(sum);
    return {
      literals: Int32Array.from(formulas, (formula) => this.literalFor(formula)),
      weights: Float64Array.from(weights),
      constant,
    };
  }

  private updateBranchPrefix(): void {
    const { branchPrefix } = this.specification;
    for (; this.branchesDone < branchPrefix.length; this.branchesDone++) {
      const formula = branchPrefix[this.branchesDone];
      if (formula !== ALWAYS && formula !== NEVER) {
        this.problem.branchPrefix.push(this.literalFor(formula));
      }
    }
  }
}

/** Adds the formulas to the problem in any style. Gives a lowering for whatever else is needed. */
export function lowerFormulas(
  specification: Specification,
  formulas: readonly FormulaRef[],
  style: FormulaStyle = 'tseitin',
  problem: Problem = specification.problem,
): Lowering {
  if (style === 'distribution') {
    distribute(specification.formulas, formulas, problem);
    return new Lowering(specification, 'tseitin', problem);
  }
  const lowering = new Lowering(specification, style, problem);
  lowering.requireAll(formulas);
  return lowering;
}
