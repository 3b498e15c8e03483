import type { Diagnostic } from '../base/errors.js';
import type { EngineOptions } from '../engine/options.js';
import type { FormulaRef } from '../problem/formulas.js';
import { userVariables } from '../problem/problem.js';
import { Specification } from '../problem/specification.js';
import type { Var } from '../problem/variables.js';
import type { Document } from '../queries/origins/read-constraints.js';
import { Reasoner } from '../queries/solve/reasoner.js';
import type { Source } from '../queries/source.js';
import { flattened, listOf } from './checks.js';
import { buildIn, DECLARING, type Formula } from './formulas/formula.js';
import type { Variable } from './formulas/types.js';
import { nodeIn } from './formulas/variable.js';
import { Lock } from './lock.js';
import type { BackboneOptions, SolveOptions } from './options.js';
import { VariableTable } from './variable-table.js';

// The keys of the methods by which the rest of the package reaches into a model.
export const STATE = Symbol('state');
export const ADOPT_SOURCE = Symbol('adopt source');
export const SOLVE_WITH_CREW = Symbol('solve with crew');

/** What a `Model` holds, and its questions work on. */
export class ModelState {
  readonly lock = new Lock('model');
  readonly specification: Specification;
  readonly variables: VariableTable;
  readonly warnings: readonly Diagnostic[];
  /** The variables that solutions are told apart by, if the input names any. */
  readonly projection: readonly Var[] | undefined;
  readonly document: Document | undefined;
  private opened: Reasoner | undefined;

  /** Empty, unless it starts from a source that was read. */
  constructor(
    readonly options: EngineOptions,
    source?: Source,
    content?: Document['content'],
  ) {
    this.specification = source?.specification ?? new Specification();
    this.variables = new VariableTable(this.specification);
    this.warnings = source?.warnings ?? [];
    this.projection = source?.projection;
    this.document = source && { format: source.format, content };
    if (source !== undefined) {
      DECLARING.add(this.specification);
    }
  }

  get reasoner(): Reasoner {
    this.opened ??= new Reasoner(this.specification, this.options);
    return this.opened;
  }

  checkNewName(name: string): void {
    this.lock.check();
    this.variables.checkNewName(name);
  }

  /** The subject is what a message calls the formula. */
  build(formula: Formula, subject: string): FormulaRef {
    this.lock.check();
    return buildIn(this.specification, formula, subject);
  }

  /** A call's assumptions, each with the object that the caller knows it by. */
  assumed({ assume }: SolveOptions): Map<FormulaRef, Formula> {
    this.lock.check();
    const formulas = listOf(assume ?? [], 'assume');
    return new Map(formulas.map((formula) => [this.build(formula, 'an assumption'), formula]));
  }

  /** The variables that a call's `over` names, or else the usual ones. */
  over({ over }: BackboneOptions, usual?: readonly Var[]): readonly Var[] {
    if (over === undefined) {
      return usual ?? userVariables(this.specification.problem);
    }
    const chosen = flattened<Variable>(listOf(over, 'over'));
    return [...new Set(chosen.map((each) => nodeIn(this.specification, each).form.variable))];
  }
}
