import type { Diagnostic } from '../base/errors.js';
import type { Crew } from '../engine/engine.js';
import type { Statement } from '../problem/specification.js';
import { BOOLEAN_VALUES } from '../problem/values.js';
import { goalOf } from '../queries/optimize/goal.js';
import type { Document } from '../queries/origins/read-constraints.js';
import type { Source } from '../queries/source.js';
import { flattened, show } from './checks.js';
import { domainOf } from './formulas/domain.js';
import type { Formula } from './formulas/formula.js';
import type { Addend, BoolVariable, Grid, Many, Shape, Value, Variable } from './formulas/types.js';
import { ADOPT_SOURCE, ModelState, SOLVE_WITH_CREW, STATE } from './model-state.js';
import { engineOptionsOf } from './options.js';
import type {
  AsyncOptions,
  BackboneOptions,
  CountOptions,
  Options,
  SolveOptions,
} from './options.js';
import { backbone, type BackboneResult } from './questions/backbone.js';
import { entails, type EntailsResult } from './questions/entails.js';
import { optimize, optimizeAsync } from './questions/optimize.js';
import type {
  AsyncOptimizeOptions,
  OptimizeOptions,
  OptimizeResult,
} from './questions/optimize.js';
import { count, solutions } from './questions/solutions.js';
import { solve, solveAsync, type Result, type Solution } from './questions/solve.js';
import { why, type Added, type WhyResult } from './questions/why.js';

/** Named variables with finite domains, and constraints on them. It may grow between solves. */
export class Model {
  #state: ModelState;

  /** A model with no variables and no constraints. */
  constructor(options: Options = {}) {
    this.#state = new ModelState(engineOptionsOf(options));
  }

  /** What was odd about the text that this model was read from. */
  get warnings(): readonly Diagnostic[] {
    return this.#state.warnings;
  }

  /** What the text that this model was read from asks for, if it has an objective. */
  get sense(): 'minimize' | 'maximize' | undefined {
    return goalOf(this.#state.specification)?.sense;
  }

  /** Every variable, oldest first. */
  get variables(): readonly Variable[] {
    return this.#state.variables.all() as unknown as readonly Variable[];
  }

  /** The variable of this name, which must exist. A DIMACS variable's name is its number. */
  get<T extends Value = Value>(name: string | number): Variable<T> {
    return this.#state.variables.get(name) as unknown as Variable<T>;
  }

  /** A new variable that takes exactly one of the values. */
  variable<const T extends Value>(name: string, values: Iterable<T>): Variable<T> {
    this.#state.checkNewName(name);
    return this.#state.variables.add(name, domainOf(name, values)) as unknown as Variable<T>;
  }

  /** A new true-or-false variable. */
  bool(name: string): BoolVariable {
    this.#state.checkNewName(name);
    return this.#state.variables.add(name, BOOLEAN_VALUES) as unknown as BoolVariable;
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
    this.#state.checkNewName(name);
    const domain = values === undefined ? BOOLEAN_VALUES : domainOf(name, values);
    return this.#state.variables.addArray(name, shape, domain);
  }

  /** Requires the formula to be true. The label names the constraint in messages. */
  add(formula: Formula, label?: string): void {
    if (label !== undefined && typeof label !== 'string') {
      throw new TypeError(`add takes one formula and a label, which cannot be ${show(label)}`);
    }
    const subject = label === undefined ? 'the constraint' : `the constraint ${show(label)}`;
    const built = this.#state.build(formula, subject);
    const statement: Statement & Added = { formula: built, label, added: formula };
    this.#state.specification.statements.push(statement);
  }

  /** Has the search try to make these true first, in order. It rules out no solution. */
  branch(...formulas: Many<Formula>): void {
    const built = flattened(formulas).map((formula) => this.#state.build(formula, 'a branch'));
    built.forEach((formula) => this.#state.specification.branchPrefix.push(formula));
  }

  /** Looks for a solution, keeping what it learns for the next call. */
  solve(options: SolveOptions = {}): Result {
    return solve(this.#state, options);
  }

  /** Solves on this thread while the event loop goes on. Until it settles, other calls throw. */
  solveAsync(options: AsyncOptions = {}): Promise<Result> {
    return solveAsync(this.#state, options);
  }

  /** Whether the formula is true in every solution. If not, it gives one in which it is false. */
  entails(formula: Formula, options: SolveOptions = {}): EntailsResult {
    return entails(this.#state, formula, options);
  }

  /** For each variable, the values that some solution gives it. */
  backbone(options: BackboneOptions = {}): BackboneResult {
    return backbone(this.#state, options);
  }

  /** Each solution once, found as it is asked for. Throws a `StoppedError` if a limit runs out. */
  solutions(options: CountOptions = {}): Generator<Solution, void, undefined> {
    return solutions(this.#state, options);
  }

  /** How many solutions `solutions` would give. Throws a `StoppedError` if a limit runs out. */
  count(options: CountOptions = {}): bigint {
    return count(this.#state, options);
  }

  /** If there is no solution, a minimal set of constraints and assumptions that conflict. */
  why(options: SolveOptions = {}): WhyResult {
    return why(this.#state, options);
  }

  /** A solution with the least value of the objective: by default, that of a parsed model's text. */
  minimize(objective?: Addend, options: OptimizeOptions = {}): OptimizeResult {
    return optimize(this.#state, 'minimize', objective, options);
  }

  /** A solution with the greatest value of the objective; otherwise like `minimize`. */
  maximize(objective?: Addend, options: OptimizeOptions = {}): OptimizeResult {
    return optimize(this.#state, 'maximize', objective, options);
  }

  /** Minimizes while the event loop goes on. After an abort it gives the best solution so far. */
  minimizeAsync(objective?: Addend, options: AsyncOptimizeOptions = {}): Promise<OptimizeResult> {
    return optimizeAsync(this.#state, 'minimize', objective, options);
  }

  /** Maximizes while the event loop goes on; otherwise like `minimizeAsync`. */
  maximizeAsync(objective?: Addend, options: AsyncOptimizeOptions = {}): Promise<OptimizeResult> {
    return optimizeAsync(this.#state, 'maximize', objective, options);
  }

  /** @internal */
  [STATE](): ModelState {
    this.#state.lock.check();
    return this.#state;
  }

  /** @internal */
  [ADOPT_SOURCE](source: Source, content?: Document['content']): this {
    this.#state = new ModelState(this.#state.options, source, content);
    return this;
  }

  /** @internal */
  async [SOLVE_WITH_CREW](crew: Crew | undefined, options: AsyncOptions): Promise<Result> {
    const { engine } = this[STATE]().reasoner;
    engine.crew = crew;
    try {
      return await this.solveAsync(options);
    } finally {
      engine.crew = undefined;
    }
  }
}
