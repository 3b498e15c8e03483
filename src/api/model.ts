import type { Diagnostic } from '../base/errors.js';
import type { EngineOptions } from '../engine/options.js';
import type { FormulaRef } from '../problem/formulas.js';
import { Specification } from '../problem/specification.js';
import { BOOLEAN_VALUES } from '../problem/values.js';
import type { Assignment } from '../problem/variables.js';
import { Reasoner } from '../queries/reasoner.js';
import type { Source } from '../queries/source.js';
import { flattened, listOf, show, type Many } from './checks.js';
import { domainOf } from './domain.js';
import { DECLARING, recipeOf, type Formula } from './formula.js';
import { checkSolveOptions, engineOptionsOf, type Options, type SolveOptions } from './options.js';
import { ask, type Unknown, type Unsatisfiable } from './results.js';
import type { Stats } from './stats.js';
import type { BoolVariable, Value, Variable } from './types.js';
import { VariableTable } from './variable-table.js';
import { VariableNode } from './variable.js';

/** An array's length, or its length in each dimension. */
type Shape = number | readonly [number, ...number[]];

/** Arrays nested as deep as the shape is long. */
type Grid<Sizes, Item> = Sizes extends readonly [number, ...infer Rest]
  ? Grid<Rest, Item>[]
  : Sizes extends number
    ? Item[]
    : Item;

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
export const ADOPT_SOURCE = Symbol('adopt source');

/** Named variables with finite domains, and constraints on them. It may grow between solves. */
export class Model {
  readonly #options: EngineOptions;
  #specification = new Specification();
  #table = new VariableTable(this.#specification);
  #warnings: readonly Diagnostic[] = [];
  #reasoner: Reasoner | undefined;

  constructor(options: Options = {}) {
    this.#options = engineOptionsOf(options);
  }

  /** @internal */
  [ADOPT_SOURCE]({ specification, warnings }: Source): this {
    this.#specification = specification;
    this.#table = new VariableTable(specification);
    this.#warnings = warnings;
    DECLARING.add(specification);
    return this;
  }

  /** What was odd about the text that this model was read from. */
  get warnings(): readonly Diagnostic[] {
    return this.#warnings;
  }

  /** Every variable, oldest first. */
  get variables(): readonly Variable[] {
    return this.#table.all() as unknown as readonly Variable[];
  }

  /** The variable of this name, which must exist. A DIMACS variable's name is its number. */
  get<T extends Value = Value>(name: string | number): Variable<T> {
    const variable = this.#table.find(String(name));
    if (variable === undefined) {
      throw new RangeError(`the model has no variable ${show(name)}`);
    }
    return variable as unknown as Variable<T>;
  }

  /** A new variable that takes exactly one of the values. */
  variable<const T extends Value>(name: string, values: Iterable<T>): Variable<T> {
    this.#table.checkNewName(name);
    return this.#table.add(name, domainOf(name, values)) as unknown as Variable<T>;
  }

  /** A new true-or-false variable. */
  bool(name: string): BoolVariable {
    this.#table.checkNewName(name);
    return this.#table.add(name, BOOLEAN_VALUES) as unknown as BoolVariable;
  }

  /** New Booleans, named `name[0]` and so on. A shape such as `[9, 9]` gives arrays of arrays. */
  array<const Sizes extends Shape>(name: string, shape: Sizes): Grid<Sizes, BoolVariable>;
  /** New variables that each take one of the values. */
  array<const Sizes extends Shape, const T extends Value>(
    name: string,
    shape: Sizes,
    values: Iterable<T>,
  ): Grid<Sizes, Variable<T>>;
  array(name: string, shape: Shape, values?: Iterable<Value>): unknown {
    this.#table.checkNewName(name);
    const domain = values === undefined ? BOOLEAN_VALUES : domainOf(name, values);
    return this.#table.addArray(name, sizesOf(shape), domain);
  }

  /** Requires the formula to be true. The label names the constraint in messages. */
  add(formula: Formula, label?: string): void {
    if (label !== undefined && typeof label !== 'string') {
      throw new TypeError(`add takes one formula and a label, which cannot be ${show(label)}`);
    }
    const subject = label === undefined ? 'the constraint' : `the constraint ${show(label)}`;
    this.#specification.statements.push({ formula: this.#build(formula, subject), label });
  }

  /** Has the search try to make these true first, in order. It rules out no solution. */
  branch(...formulas: Many<Formula>): void {
    for (const formula of flattened(formulas).map((given) => this.#build(given, 'a branch'))) {
      this.#specification.branchPrefix.push(formula);
    }
  }

  /** Looks for a solution, keeping what it learns for the next call. */
  solve(options: SolveOptions<Formula> = {}): Result {
    checkSolveOptions(options);
    const assumed = new Map<FormulaRef, Formula>();
    for (const formula of listOf(options.assume ?? [], 'assume')) {
      assumed.set(this.#build(formula, 'an assumption'), formula);
    }
    this.#reasoner ??= new Reasoner(this.#specification, this.#options);
    return ask(this.#reasoner, assumed, options, (assignment, stats): Solution => ({
      status: 'sat',
      value: (variable) => valueOf(variable, this.#specification, assignment),
      stats,
    }));
  }

  #build(formula: Formula, subject: string): FormulaRef {
    const recipe = recipeOf(formula);
    if (recipe.owner && recipe.owner !== this.#specification) {
      throw new TypeError(`${subject} uses a variable of another model`);
    }
    return recipe.build(this.#specification);
  }
}

function sizesOf(shape: Shape): readonly number[] {
  const sizes: readonly number[] = Array.isArray(shape) ? [...shape] : [shape];
  if (sizes.length === 0 || !sizes.every((size) => Number.isInteger(size) && size >= 0)) {
    throw new RangeError("an array's shape must be a whole number, or a list of them");
  }
  return sizes;
}

function valueOf<T extends Value>(
  variable: Variable<T>,
  owner: Specification,
  assignment: Assignment,
): T {
  if (!(variable instanceof VariableNode)) {
    throw new TypeError(`expected a variable, not ${show(variable)}; model.get finds one by name`);
  }
  const { form, name, domain }: VariableNode = variable;
  if (form.owner !== owner) {
    throw new TypeError(`${show(name)} is a variable of another model`);
  }
  if (form.variable >= assignment.length) {
    throw new RangeError(`${show(name)} is newer than this solution; solve again`);
  }
  return domain.at(assignment[form.variable]) as T;
}
