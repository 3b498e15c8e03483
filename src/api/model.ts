import type { Diagnostic } from '../base/errors.js';
import type { Lit } from '../base/literal.js';
import type { EngineOptions } from '../engine/options.js';
import type { Input } from '../formats/input.js';
import { Problem } from '../problem/problem.js';
import type { Assignment } from '../problem/variables.js';
import { Session } from '../queries/session.js';
import { checkRoomForLiterals, listOf, show } from './checks.js';
import { BOOLEAN_DOMAIN, listedDomain } from './domain.js';
import { clausesOf, nodeOf, type Formula, type Shape } from './formula.js';
import { checkSolveOptions, engineOptionsOf, type Options, type SolveOptions } from './options.js';
import { ask, type Unknown, type Unsatisfiable } from './results.js';
import type { Stats } from './stats.js';
import { VariableTable } from './variable-table.js';
import { VariableNode, type BoolVariable, type Value, type Variable } from './variable.js';

/** A value for each variable of a `Model`. Later calls of the model do not change it. */
export interface Solution {
  readonly status: 'sat';
  value<T extends Value>(variable: Variable<T>): T;
  readonly stats: Stats;
}

/** The answer of `Model.solve`; `status` tells which. */
export type Result = Solution | Unsatisfiable<Formula> | Unknown;

/**
 * The key of the method that fills a new model from an input. The package does not export it.
 * @internal
 */
export const ADOPT_INPUT = Symbol('adopt input');

/** Named variables with finite domains, and constraints on them. It may grow between solves. */
export class Model {
  readonly #options: EngineOptions;
  #problem = new Problem();
  #table = new VariableTable(this.#problem);
  #warnings: readonly Diagnostic[] = [];
  #session: Session | undefined;

  constructor(options: Options = {}) {
    this.#options = engineOptionsOf(options);
  }

  /** @internal */
  [ADOPT_INPUT]({ problem, format, warnings }: Input): this {
    this.#problem = problem;
    this.#table = new VariableTable(problem, format);
    this.#warnings = warnings;
    return this;
  }

  /** What was odd about the text that this model was read from. */
  get warnings(): readonly Diagnostic[] {
    return this.#warnings;
  }

  /** Every variable, oldest first. */
  get variables(): readonly Variable[] {
    return this.#table.all();
  }

  /** The variable of this name, which must exist. A DIMACS variable's name is its number. */
  get(name: string | number): Variable {
    const variable = this.#table.find(String(name));
    if (variable === undefined) {
      throw new RangeError(`the model has no variable ${show(name)}`);
    }
    return variable;
  }

  /** A new variable that takes exactly one of the values. */
  variable<const T extends Value>(name: string, values: Iterable<T>): Variable<T> {
    this.#table.checkNewName(name);
    return this.#table.add(name, listedDomain(name, values)) as Variable as Variable<T>;
  }

  /** A new true-or-false variable. */
  bool(name: string): BoolVariable {
    this.#table.checkNewName(name);
    return this.#table.add(name, BOOLEAN_DOMAIN) as Variable as BoolVariable;
  }

  /** Requires the formula to be true. The label names the constraint in messages. */
  add(formula: Formula, label?: string): void {
    if (label !== undefined && typeof label !== 'string') {
      throw new TypeError(`add takes one formula and a label, which cannot be ${show(label)}`);
    }
    const subject = label === undefined ? 'the constraint' : `the constraint ${show(label)}`;
    const clauses = clausesOf(this.#shapeOf(formula, subject));
    checkRoomForLiterals(
      this.#problem,
      clauses.reduce((sum, clause) => sum + clause.length, 0),
    );
    for (const clause of clauses) {
      this.#problem.clauses.add(clause);
    }
  }

  /** Looks for a solution, keeping what it learns for the next call. */
  solve(options: SolveOptions<Formula> = {}): Result {
    checkSolveOptions(options);
    const assumed = new Map<Lit, Formula>();
    for (const formula of listOf(options.assume ?? [], 'assume')) {
      const shape = this.#shapeOf(formula, 'an assumption');
      if (shape.kind !== 'literal') {
        throw new TypeError(
          'an assumption must be a Boolean, an eq, a ne or the negation of one. ' +
            'Add implies(flag, formula) for a new Boolean flag, and assume the flag',
        );
      }
      assumed.set(shape.literal, formula);
    }
    this.#session ??= new Session(this.#problem, this.#options);
    return ask(this.#session, assumed, options, (assignment, stats): Solution => ({
      status: 'sat',
      value: (variable) => valueOf(variable, this.#problem, assignment),
      stats,
    }));
  }

  #shapeOf(formula: Formula, subject: string): Shape {
    const { owner, shape } = nodeOf(formula);
    if (owner && owner !== this.#problem) {
      throw new TypeError(`${subject} uses a variable of another model`);
    }
    return shape;
  }
}

function valueOf<T extends Value>(
  variable: Variable<T>,
  owner: Problem,
  assignment: Assignment,
): T {
  if (!(variable instanceof VariableNode)) {
    throw new TypeError(`expected a variable, not ${show(variable)}; model.get finds one by name`);
  }
  if (variable.owner !== owner) {
    throw new TypeError(`${show(variable.name)} is a variable of another model`);
  }
  if (variable.index >= assignment.length) {
    throw new RangeError(`${show(variable.name)} is newer than this solution; solve again`);
  }
  return variable.domain.at(assignment[variable.index]) as T;
}
