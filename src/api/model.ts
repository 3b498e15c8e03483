import type { Diagnostic } from '../base/errors.js';
import type { Crew } from '../engine/engine.js';
import type { EngineOptions } from '../engine/options.js';
import { not, type FormulaRef } from '../problem/formulas.js';
import { Specification, type Statement } from '../problem/specification.js';
import { BOOLEAN_VALUES } from '../problem/values.js';
import type { Assignment, Var } from '../problem/variables.js';
import type { Document } from '../queries/conflict/origins.js';
import { userVariables } from '../queries/exploration.js';
import { goalOf, type Goal } from '../queries/optimize/goal.js';
import { Reasoner } from '../queries/reasoner.js';
import type { Source } from '../queries/source.js';
import type { BackboneResult, EntailsResult, WhyResult } from './answers.js';
import { flattened, listOf, show, type Many } from './checks.js';
import { domainOf } from './domain.js';
import { checkOwner, DECLARING, recipeOf, type Formula } from './formula.js';
import { optimumOf, type OptimizeOptions, type OptimizeResult } from './optimize.js';
import {
  checkAsyncOptions,
  checkCountOptions,
  checkOptimizeOptions,
  checkSolveOptions,
  engineOptionsOf,
  type AsyncOptions,
  type BackboneOptions,
  type CountOptions,
  type Options,
  type SolveOptions,
} from './options.js';
import { Lock } from './pacing.js';
import {
  backboneOf,
  conflictOf,
  countOf,
  nodeIn,
  solutionOf,
  solutionsOf,
  type Added,
  type Asking,
} from './questions.js';
import { Question, type Unknown, type Unsatisfiable } from './results.js';
import type { Stats } from './stats.js';
import type { Addend, BoolVariable, Value, Variable } from './types.js';
import { VariableTable } from './variable-table.js';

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

/**
 * The key of the method that shows the rest of the package what a model holds.
 * @internal
 */
export const SPECIFICATION = Symbol('specification');

/**
 * The key of the method that solves with help from other threads.
 * @internal
 */
export const SOLVE_WITH_CREW = Symbol('solve with crew');

/**
 * What a model holds. `format` is that of the text it was read from, if there was one.
 * @internal
 */
export interface Contents {
  readonly specification: Specification;
  readonly format: Document['format'] | undefined;
  readonly options: EngineOptions;
}

/** Named variables with finite domains, and constraints on them. It may grow between solves. */
export class Model {
  readonly #options: EngineOptions;
  #specification = new Specification();
  #table = new VariableTable(this.#specification);
  #warnings: readonly Diagnostic[] = [];
  #projection: readonly Var[] | undefined;
  #document: Document | undefined;
  #reasoner: Reasoner | undefined;
  readonly #lock = new Lock('model');
  readonly #solutionOf = (assignment: Assignment, stats: Stats): Solution =>
    solutionOf(this.#specification, assignment, stats);

  constructor(options: Options = {}) {
    this.#options = engineOptionsOf(options);
  }

  /** @internal */
  [ADOPT_SOURCE](
    { specification, warnings, projection, format }: Source,
    content?: Document['content'],
  ): this {
    this.#specification = specification;
    this.#table = new VariableTable(specification);
    this.#warnings = warnings;
    this.#projection = projection;
    this.#document = { format, content };
    DECLARING.add(specification);
    return this;
  }

  /** @internal */
  [SPECIFICATION](): Contents {
    this.#lock.check();
    return {
      specification: this.#specification,
      format: this.#document?.format,
      options: this.#options,
    };
  }

  /** What was odd about the text that this model was read from. */
  get warnings(): readonly Diagnostic[] {
    return this.#warnings;
  }

  /** What the text that this model was read from asks for, if it has an objective. */
  get sense(): 'minimize' | 'maximize' | undefined {
    return goalOf(this.#specification)?.sense;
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
    this.#checkNewName(name);
    return this.#table.add(name, domainOf(name, values)) as unknown as Variable<T>;
  }

  /** A new true-or-false variable. */
  bool(name: string): BoolVariable {
    this.#checkNewName(name);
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
    this.#checkNewName(name);
    const domain = values === undefined ? BOOLEAN_VALUES : domainOf(name, values);
    return this.#table.addArray(name, sizesOf(shape), domain);
  }

  /** Requires the formula to be true. The label names the constraint in messages. */
  add(formula: Formula, label?: string): void {
    if (label !== undefined && typeof label !== 'string') {
      throw new TypeError(`add takes one formula and a label, which cannot be ${show(label)}`);
    }
    const subject = label === undefined ? 'the constraint' : `the constraint ${show(label)}`;
    const statement: Statement & Added = {
      formula: this.#build(formula, subject),
      label,
      added: formula,
    };
    this.#specification.statements.push(statement);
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
    const { reasoner, assumed } = this.#asking(options);
    const question = new Question(reasoner, options);
    return question.finish(question.solve(assumed, this.#solutionOf));
  }

  /** Solves on this thread while the event loop goes on. Until it settles, other calls throw. */
  async solveAsync(options: AsyncOptions<Formula> = {}): Promise<Result> {
    checkAsyncOptions(options);
    const { reasoner, assumed } = this.#asking(options);
    const question = new Question(reasoner, options);
    return this.#lock.finishAsync(question.solve(assumed, this.#solutionOf), question, options);
  }

  /** @internal */
  async [SOLVE_WITH_CREW](crew: Crew | undefined, options: AsyncOptions<Formula>): Promise<Result> {
    const { engine } = this.#asking({}).reasoner;
    engine.crew = crew;
    try {
      return await this.solveAsync(options);
    } finally {
      engine.crew = undefined;
    }
  }

  /** Whether the formula is true in every solution. If not, it gives one in which it is false. */
  entails(formula: Formula, options: SolveOptions<Formula> = {}): EntailsResult {
    checkSolveOptions(options);
    const denial = not(this.#build(formula, 'the formula'));
    const { reasoner, assumed } = this.#asking(options);
    const question = new Question(reasoner, options);
    const result = question.finish(
      question.solve(new Map(assumed).set(denial, formula), this.#solutionOf),
    );
    const { stats } = result;
    if (result.status === 'sat') {
      return { status: 'not-entailed', counterexample: result, stats };
    }
    return result.status === 'unsat' ? { status: 'entailed', stats } : result;
  }

  /** For each variable, the values that some solution gives it. */
  backbone(options: BackboneOptions = {}): BackboneResult {
    checkSolveOptions(options, ['over']);
    return backboneOf(this.#asking(options), this.#over(options), options);
  }

  /** Each solution once, found as it is asked for. Throws a `StoppedError` if a limit runs out. */
  solutions(options: CountOptions = {}): Generator<Solution, void, undefined> {
    checkCountOptions(options);
    const asking = this.#asking(options);
    return solutionsOf(asking, this.#over(options, this.#projection), { ...options }, this.#lock);
  }

  /** How many solutions `solutions` would give. Throws a `StoppedError` if a limit runs out. */
  count(options: CountOptions = {}): bigint {
    checkCountOptions(options);
    return countOf(this.#asking(options), this.#over(options, this.#projection), options);
  }

  /** If there is no solution, a minimal set of constraints and assumptions that conflict. */
  why(options: SolveOptions<Formula> = {}): WhyResult {
    checkSolveOptions(options);
    return conflictOf(this.#asking(options), this.#document, options);
  }

  /** A solution with the least value of the objective: by default, that of a parsed model's text. */
  minimize(objective?: Addend, options: OptimizeOptions = {}): OptimizeResult {
    return this.#optimize('minimize', objective, options);
  }

  /** A solution with the greatest value of the objective; otherwise like `minimize`. */
  maximize(objective?: Addend, options: OptimizeOptions = {}): OptimizeResult {
    return this.#optimize('maximize', objective, options);
  }

  #optimize(
    sense: Goal['sense'],
    objective: Addend | undefined,
    options: OptimizeOptions,
  ): OptimizeResult {
    checkOptimizeOptions(options);
    const asking = this.#asking(options);
    return this.#lock.hold(sense, () => optimumOf(asking, sense, objective, options));
  }

  #asking({ assume }: SolveOptions<Formula>): Asking {
    this.#lock.check();
    const assumed = new Map<FormulaRef, Formula>();
    for (const formula of listOf(assume ?? [], 'assume')) {
      assumed.set(this.#build(formula, 'an assumption'), formula);
    }
    this.#reasoner ??= new Reasoner(this.#specification, this.#options);
    return { reasoner: this.#reasoner, assumed };
  }

  #over({ over }: BackboneOptions, usual?: readonly Var[]): readonly Var[] {
    if (over === undefined) {
      return usual ?? userVariables(this.#specification.problem);
    }
    const chosen = flattened<Variable>([...listOf(over, 'over')]);
    return [...new Set(chosen.map((each) => nodeIn(this.#specification, each).form.variable))];
  }

  #checkNewName(name: string): void {
    this.#lock.check();
    this.#table.checkNewName(name);
  }

  #build(formula: Formula, subject: string): FormulaRef {
    this.#lock.check();
    const recipe = recipeOf(formula);
    checkOwner(recipe, this.#specification, subject);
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
