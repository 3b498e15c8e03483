import type { Budget } from '../base/budget.js';
import { InternalError } from '../base/errors.js';
import type { Lit } from '../base/literal.js';
import type { ProofLog } from '../base/proof-log.js';
import type { Work } from '../base/work.js';
import { FormulaTruth } from '../check/formulas.js';
import { findViolation } from '../check/model.js';
import { Lowering } from '../encode/lower.js';
import type { EngineOptions } from '../engine/options.js';
import { Statistics } from '../engine/statistics.js';
import type { FormulaRef } from '../problem/formulas.js';
import type { Problem } from '../problem/problem.js';
import type { Specification } from '../problem/specification.js';
import type { Assignment } from '../problem/variables.js';
import { Session, type Outcome } from './session.js';

/** Whoever wants a DRAT proof. */
export interface Prover {
  readonly log: ProofLog;
  /** The problem itself if it is clausal; else clauses over Booleans, whose first are its atoms. */
  clausesFor(problem: Problem): Problem;
}

/**
 * Answers questions in a specification's own terms: assumptions and cores are formulas. The
 * specification may grow between questions. Every model is checked against the user's formulas,
 * which share nothing with their lowering.
 */
export class Reasoner {
  private readonly lowering: Lowering;
  private session: Session | undefined;

  constructor(
    readonly specification: Specification,
    private readonly options: EngineOptions,
  ) {
    this.lowering = new Lowering(specification);
  }

  get statistics(): Readonly<Statistics> {
    return this.session?.statistics ?? new Statistics();
  }

  *solve(assumed: readonly FormulaRef[], budget: Budget): Work<Outcome> {
    const literals = this.lower(assumed);
    this.session ??= new Session(this.specification.problem, this.options);
    const outcome = yield* this.session.solve(literals, budget);
    if (outcome.status === 'sat') {
      this.check(outcome.assignment, assumed);
    }
    if (outcome.status !== 'unsat') {
      return outcome;
    }
    const failed = new Set(outcome.core);
    return { ...outcome, core: assumed.filter((_, index) => failed.has(literals[index])) };
  }

  /** A reasoner's only question: DRAT knows no assumptions, so they become clauses for good. */
  *prove(assumed: readonly FormulaRef[], prover: Prover, budget: Budget): Work<Outcome> {
    const { problem } = this.specification;
    for (const literal of this.lower(assumed)) {
      problem.clauses.add([literal]);
    }
    const clausal = prover.clausesFor(problem);
    this.session = new Session(clausal, this.options, prover.log);
    const outcome = yield* this.session.solve([], budget);
    if (outcome.status !== 'sat') {
      return outcome.status === 'unsat' ? { status: 'unsat', core: [...assumed] } : outcome;
    }
    const assignment =
      clausal === problem ? outcome.assignment : decode(outcome.assignment, problem);
    this.check(assignment, assumed);
    return { status: 'sat', assignment };
  }

  private lower(assumed: readonly FormulaRef[]): Lit[] {
    this.lowering.update();
    return assumed.map((formula) => this.lowering.literalFor(formula));
  }

  private check(assignment: Assignment, assumed: readonly FormulaRef[]): void {
    const truth = new FormulaTruth(this.specification, assignment);
    const broken = this.specification.statements.findIndex(({ formula }) => !truth.holds(formula));
    if (broken >= 0) {
      throw new InternalError(`the engine's model violates statement ${broken + 1}`);
    }
    if (!assumed.every((formula) => truth.holds(formula))) {
      throw new InternalError("the engine's model violates an assumption");
    }
  }
}

/** The problem's model, from the truth of its atoms. */
function decode(atoms: Assignment, problem: Problem): Assignment {
  const { variables } = problem;
  const assignment = new Int32Array(variables.count);
  for (let atom = 0; atom < variables.atomCount; atom++) {
    if (atoms[atom] === 1) {
      assignment[variables.variableOf(atom)] = variables.valueOf(atom);
    }
  }
  const violation = findViolation(problem, assignment);
  if (violation !== undefined) {
    throw new InternalError(`the model of the clauses violates ${violation}`);
  }
  return assignment;
}
