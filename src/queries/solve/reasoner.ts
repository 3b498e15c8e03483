import type { Budget } from '../../base/budget.js';
import type { Lit } from '../../base/literal.js';
import type { ProofLog } from '../../base/proof-log.js';
import type { Work } from '../../base/work.js';
import { FormulaTruth } from '../../check/formulas.js';
import { Lowering } from '../../encode/lower.js';
import type { Engine } from '../../engine/engine.js';
import type { EngineOptions } from '../../engine/options.js';
import {
  addStatistics,
  Statistics,
  statisticsSince,
  sumOfStatistics,
} from '../../engine/statistics.js';
import type { FormulaRef } from '../../problem/formulas.js';
import type { Problem } from '../../problem/problem.js';
import type { Specification } from '../../problem/specification.js';
import type { Assignment } from '../../problem/variables.js';
import { checkFormulas, checkModel, requiredFormulas } from '../checks.js';
import { countGiven, type Given } from '../origins/given.js';
import { PacedLowering } from './paced-lowering.js';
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
  readonly given: Given;
  private readonly lowering: Lowering;
  private readonly paced: PacedLowering;
  private statementsSeen = 0;
  /** What other sessions have done for its questions. */
  private readonly elsewhere = new Statistics();
  private session: Session | undefined;

  constructor(
    readonly specification: Specification,
    readonly options: EngineOptions,
  ) {
    this.given = countGiven(specification.problem);
    // The statements reach the lowering through `paced` alone.
    this.lowering = new Lowering({
      ...specification,
      statements: [],
      get objective() {
        return specification.objective;
      },
    });
    this.paced = new PacedLowering(specification.formulas, this.lowering);
  }

  get statistics(): Readonly<Statistics> {
    const { session, elsewhere } = this;
    if (session === undefined) {
      return elsewhere;
    }
    return elsewhere.ticks > 0
      ? sumOfStatistics([session.statistics, elsewhere])
      : session.statistics;
  }

  /** The engine that has every model. */
  get engine(): Engine {
    return this.openSession().engine;
  }

  /** Counts another session's work in these statistics. */
  *counting(session: Session, work: Work<Outcome>): Work<Outcome> {
    const before = { ...session.statistics };
    const outcome = yield* work;
    addStatistics(this.elsewhere, statisticsSince(before, session.statistics));
    return outcome;
  }

  solve(assumed: readonly FormulaRef[], budget: Budget): Work<Outcome> {
    return this.ask(assumed, undefined, budget);
  }

  /** Among the models that make the path's literals true. `engine` then holds the one it gives. */
  solveOnPath(assumed: readonly FormulaRef[], path: readonly Lit[], budget: Budget): Work<Outcome> {
    return this.ask(assumed, path, budget);
  }

  private *ask(
    assumed: readonly FormulaRef[],
    path: readonly Lit[] | undefined,
    budget: Budget,
  ): Work<Outcome> {
    const literals = yield* this.lower(assumed, budget);
    if (literals === undefined) {
      return { status: 'unknown', reason: budget.stopReason! };
    }
    const session = this.openSession();
    const outcome = yield* path
      ? session.solveOnPath(literals, path, budget)
      : session.solve(literals, budget);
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
    const literals = yield* this.lower(assumed, budget);
    if (literals === undefined) {
      return { status: 'unknown', reason: budget.stopReason! };
    }
    for (const literal of literals) {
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

  private openSession(): Session {
    this.session ??= new Session(this.specification.problem, this.options);
    return this.session;
  }

  /** Brings the problem up to date. Gives the assumptions' literals, unless the budget stops. */
  private *lower(assumed: readonly FormulaRef[], budget: Budget): Work<Lit[] | undefined> {
    const { statements } = this.specification;
    for (; this.statementsSeen < statements.length; this.statementsSeen++) {
      this.paced.require(statements[this.statementsSeen].formula);
    }
    yield* this.paced.run(budget);
    if (!this.paced.isDone) {
      return undefined;
    }
    this.lowering.update();
    return assumed.map((formula) => this.lowering.literalFor(formula));
  }

  private check(assignment: Assignment, assumed: readonly FormulaRef[]): void {
    const { specification } = this;
    const required = requiredFormulas(specification, assumed);
    checkFormulas(new FormulaTruth(specification, assignment), required, "the engine's model");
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
  checkModel(problem, assignment, 'the model of the clauses');
  return assignment;
}
