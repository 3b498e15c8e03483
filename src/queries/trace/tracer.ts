import { now, type Budget } from '../../base/budget.js';
import type { Lit } from '../../base/literal.js';
import { unlessStopped, type Work } from '../../base/work.js';
import { FormulaTruth } from '../../check/formulas.js';
import { ALWAYS, NEVER, type FormulaRef } from '../../problem/formulas.js';
import { userVariables } from '../../problem/problem.js';
import type { Specification, Statement } from '../../problem/specification.js';
import type { Value } from '../../problem/values.js';
import type { Assignment } from '../../problem/variables.js';
import type { Strategy } from '../../trace/choices.js';
import { DirectionalResolution } from '../../trace/directional.js';
import type { ClauseOrigin, TraceResult } from '../../trace/events.js';
import { Search } from '../../trace/search/search.js';
import { Counts, type Outcome, type Steps, type Task } from '../../trace/task.js';
import { checkFormulas, checkModel, requiredFormulas } from '../checks.js';
import { ClausalForm, type OriginFinder } from './clausal-form.js';
import { readLiterals } from './literals.js';

/** A formula, or a literal as text. */
export type Choice = FormulaRef | string;

export interface TraceRequest {
  readonly specification: Specification;
  /** Set if the statements say everything, so that the problem holds at most their lowering. */
  readonly statementsOnly?: boolean;
  readonly originOf?: OriginFinder;
  readonly strategy: Strategy;
  readonly assumed?: readonly FormulaRef[];
  readonly decide?: readonly Choice[];
  readonly order?: readonly Choice[];
}

/** Takes a specification through the step-by-step solver, and checks the model that comes out. */
export class Tracer {
  readonly counts = new Counts();
  /** The model, once it has been found and checked. */
  assignment: Assignment | undefined;
  private readonly start = now();
  private readonly form: ClausalForm;
  /** The statements and assumptions, as they were when the trace was asked for. */
  private readonly required: FormulaRef[];
  private task: Task | undefined;

  constructor(
    private readonly request: TraceRequest,
    private readonly budget: Budget,
  ) {
    const { specification, assumed } = request;
    this.form = new ClausalForm(specification);
    this.required = requiredFormulas(specification, assumed);
  }

  /** Comes first. Afterward the specification may grow without affecting the trace. */
  *prepare(): Work<void> {
    this.task = yield* unlessStopped(this.buildTask(), this.budget);
  }

  /** Yields every event but the last, which it returns. */
  *steps(): Steps<TraceResult> {
    const { task } = this;
    if (task === undefined) {
      return this.resultOf({ status: 'unknown', reason: this.budget.stopReason! });
    }
    const Solver = task.strategy.mode === 'resolution' ? DirectionalResolution : Search;
    return this.resultOf(yield* new Solver(task).run());
  }

  private *buildTask(): Work<Task> {
    const { form, budget, counts } = this;
    const { specification, strategy, assumed = [], decide = [], order = [] } = this.request;
    if (!this.request.statementsOnly) {
      yield* form.addProblem(this.request.originOf);
    }
    for (const statement of specification.statements) {
      form.require(statement.formula, 'input', originOf(statement));
      yield;
    }
    assumed.forEach((formula) => form.require(formula, 'assumption'));
    const forced = this.literalsFor(decide, false);
    const preferred = this.literalsFor([...order, ...specification.branchPrefix], true);
    const { problem, clauses, vocabulary } = form;
    const { variables } = problem;
    return { variables, clauses, vocabulary, strategy, forced, preferred, budget, counts };
  }

  private literalsFor(choices: readonly Choice[], whole: boolean): Lit[] {
    return choices
      .filter((choice) => choice !== ALWAYS && choice !== NEVER)
      .flatMap((choice) =>
        typeof choice === 'string'
          ? readLiterals(choice, this.form.problem, whole)
          : this.form.literalFor(choice),
      );
  }

  private resultOf(outcome: Outcome): TraceResult {
    const stats = { ...this.counts, seconds: now() - this.start };
    if (outcome.status !== 'sat') {
      return { type: 'result', ...outcome, stats };
    }
    this.check(outcome.assignment);
    this.assignment = outcome.assignment;
    return { type: 'result', status: 'sat', model: this.modelOf(outcome.assignment), stats };
  }

  private check(assignment: Assignment): void {
    const truth = new FormulaTruth(this.request.specification, assignment);
    checkFormulas(truth, this.required, 'the traced model');
    checkModel(this.form.problem, assignment, 'the traced model');
  }

  private modelOf(assignment: Assignment): Record<string, Value> {
    const { problem } = this.form;
    const { names } = problem;
    return Object.fromEntries(
      userVariables(problem).map((variable) => [
        names.nameOf(variable),
        names.valuesOf(variable).at(assignment[variable]),
      ]),
    );
  }
}

/** Leaves out what is not known, so that an event is equal to its JSON. */
function originOf({ label, line, instance }: Statement): ClauseOrigin {
  const known = Object.entries({ label, line, instance }).filter(([, part]) => part !== undefined);
  return Object.fromEntries(known);
}
