import { atomOf, isNegative, negate, type Lit } from '../../base/literal.js';
import type { AtLeast } from '../../problem/constraints.js';
import type { Problem } from '../../problem/problem.js';
import type { Assignment, Var } from '../../problem/variables.js';
import { abridged } from '../verdict.js';

export const NO_VALUE = -1;

/**
 * Values for some of the variables of a problem that was read from a file. Solvers may leave out
 * variables that do not matter, so each constraint must hold by the values that are there.
 */
export class PartialModel {
  readonly values: Assignment;

  constructor(private readonly problem: Problem) {
    this.values = new Int32Array(problem.variables.count).fill(NO_VALUE);
  }

  firstMissing(): Var | undefined {
    const { variables } = this.problem;
    const missing = this.values.findIndex(
      (value, variable) => value === NO_VALUE && !variables.isHelper(variable),
    );
    return missing < 0 ? undefined : missing;
  }

  /** Names the first clause, XOR or sum that the values do not satisfy, and spells it out. */
  findFlaw(): string | undefined {
    const { clauses, xors, atLeasts } = this.problem;
    this.deriveHelpers();
    for (let index = 0; index < clauses.count; index++) {
      const literals = clauses.view(index);
      if (!literals.some((literal) => this.holds(literal))) {
        return this.blame(`clause ${index + 1}`, literals, this.spell(literals) || 'it is empty');
      }
    }
    for (let index = 0; index < xors.count; index++) {
      const literals = xors.view(index);
      if (this.weigh(literals) % 2 === 0 || literals.some((literal) => this.isOpen(literal))) {
        return this.blame(`XOR ${index + 1}`, literals, this.spell(literals));
      }
    }
    const index = atLeasts.findIndex((sum) => !this.reaches(sum));
    if (index < 0) {
      return undefined;
    }
    const { literals, weights, bound, unless } = atLeasts[index];
    const exception = unless === undefined ? '' : `, or ${this.spellLiteral(unless)}`;
    const text = `${this.spell(literals, weights)} >= ${bound}${exception}`;
    return this.blame(`sum ${index + 1}`, literals, text);
  }

  /** Gives each variable that was left out its first value. */
  complete(): Assignment {
    const { values } = this;
    values.set(values.map((value) => Math.max(value, 0)));
    this.deriveHelpers();
    return values;
  }

  /** A reader's helper is the output of an AND gate, which follows those it reads, or else false. */
  private deriveHelpers(): void {
    const { gates, variables } = this.problem;
    for (let variable = 0; variable < variables.count; variable++) {
      if (variables.isHelper(variable)) {
        this.values[variable] = 0;
      }
    }
    for (let gate = 0; gate < gates.count; gate++) {
      const inputs = gates.inputs.view(gate);
      const output = gates.output(gate);
      const isTrue = inputs.every((input) => this.holds(input));
      const isKnown = isTrue || inputs.some((input) => this.holds(negate(input)));
      const value = Number(isTrue !== isNegative(output));
      this.values[this.variableOf(output)] = isKnown ? value : NO_VALUE;
    }
  }

  private reaches({ literals, weights, bound, unless }: AtLeast): boolean {
    return (unless !== undefined && this.holds(unless)) || this.weigh(literals, weights) >= bound;
  }

  private weigh(literals: Int32Array, weights?: Float64Array): number {
    return literals.reduce(
      (total, literal, index) => (this.holds(literal) ? total + (weights?.[index] ?? 1) : total),
      0,
    );
  }

  private holds(literal: Lit): boolean {
    return !this.isOpen(literal) && this.problem.variables.holds(literal, this.values);
  }

  private isOpen(literal: Lit): boolean {
    return this.values[this.variableOf(literal)] === NO_VALUE;
  }

  private variableOf(literal: Lit): Var {
    return this.problem.variables.variableOf(atomOf(literal));
  }

  private blame(constraint: string, literals: Int32Array, text: string): string {
    const { names, variables } = this.problem;
    const open = literals.find((literal) => this.isOpen(literal));
    if (open === undefined) {
      return `the model violates ${constraint}: ${text}`;
    }
    const variable = this.variableOf(open);
    const missing = variables.isHelper(variable) ? this.firstMissing()! : variable;
    return `variable ${names.nameOf(missing)} is given no value, which leaves ${constraint} open: ${text}`;
  }

  private spell(literals: Int32Array, weights?: Float64Array): string {
    return abridged(
      Array.from(literals, (literal, index) => {
        const word = this.spellLiteral(literal);
        return weights ? `+${weights[index]} ${word}` : word;
      }),
    );
  }

  private spellLiteral(literal: Lit): string {
    const { names, variables } = this.problem;
    const variable = this.variableOf(literal);
    const name = variables.isHelper(variable) ? '(gate)' : names.nameOf(variable);
    if (variables.isBoolean(variable)) {
      return isNegative(literal) ? `-${name}` : name;
    }
    return `${name}${isNegative(literal) ? '!=' : '='}${variables.valueOf(atomOf(literal))}`;
  }
}
