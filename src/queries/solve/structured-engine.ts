import type { Budget } from '../../base/budget.js';
import { InternalError } from '../../base/errors.js';
import type { Lit } from '../../base/literal.js';
import type { ProofLog } from '../../base/proof-log.js';
import { abandon, unlessStopped, type Work } from '../../base/work.js';
import { findFlaw } from '../../check/certificate/certificate.js';
import { Engine, type Outcome as EngineOutcome } from '../../engine/engine.js';
import type { EngineOptions } from '../../engine/options.js';
import { addStatistics, Statistics, sumOfStatistics } from '../../engine/statistics.js';
import type { Certificate } from '../../problem/certificate.js';
import type { Problem } from '../../problem/problem.js';
import { analyze } from '../../structure/analyze.js';
import type { Reduction } from '../../structure/findings.js';
import { WarmUp } from './warm-up.js';

export type Outcome =
  | Exclude<EngineOutcome, { status: 'unsat' }>
  /** A refutation by structure says why, in a line. */
  | { readonly status: 'unsat'; readonly core: Lit[]; readonly reason?: string };

/**
 * The engine, helped by structure once a question outlasts a warm-up. This is the one place that
 * decides what a mode allows: a proof gets no help, since structure has no DRAT steps, and a
 * reduction, which may drop models, has an engine of its own and serves no assumptions.
 */
export class StructuredEngine {
  /** The engine that has every model of the problem. */
  readonly engine: Engine;
  private readonly seeksStructure: boolean;
  private readonly warmUp: WarmUp;
  private lemmaCount = 0;
  /** The check of a certificate. If a question is stopped, the next one goes on with it. */
  private confirmation: Work<string> | undefined;
  private refutation: string | undefined;
  private reduced: { readonly engine: Engine; readonly reduction: Reduction } | undefined;
  /** What the engines of outdated reductions have done. */
  private readonly earlier = new Statistics();

  constructor(
    private readonly problem: Problem,
    private readonly options: EngineOptions,
    proof?: ProofLog,
  ) {
    this.engine = new Engine(problem, options, proof);
    this.warmUp = new WarmUp(this.engine);
    this.seeksStructure = options.structure && proof === undefined;
  }

  get statistics(): Readonly<Statistics> {
    if (this.reduced === undefined && this.earlier.ticks + this.engine.crewStatistics.ticks === 0) {
      return this.engine.statistics;
    }
    const reduced = this.reduced ? workOf(this.reduced.engine) : [];
    return sumOfStatistics([this.earlier, ...workOf(this.engine), ...reduced]);
  }

  *solve(assumptions: readonly Lit[], budget: Budget): Work<Outcome> {
    while (this.seeksStructure && !this.warmUp.isOver && this.confirmation === undefined) {
      this.dropReduction();
      const search = this.engine.solve(assumptions, budget);
      const outcome = yield* this.searchAndAnalyze(search, budget);
      if (outcome !== undefined) {
        return outcome;
      }
      abandon(search, budget);
    }
    if (this.confirmation !== undefined) {
      this.refutation ??= yield* unlessStopped(this.confirmation, budget);
      return this.refutation === undefined
        ? { status: 'unknown', reason: budget.stopReason! }
        : { status: 'unsat', core: [], reason: this.refutation };
    }
    if (this.reduced === undefined || assumptions.length > 0) {
      return yield* this.finish(this.engine, assumptions, budget);
    }
    const { engine, reduction } = this.reduced;
    const outcome = yield* this.finish(engine, [], budget);
    return outcome.status === 'sat'
      ? { status: 'sat', assignment: reduction.lift(outcome.assignment) }
      : outcome;
  }

  private finish(engine: Engine, assumptions: readonly Lit[], budget: Budget): Work<EngineOutcome> {
    const { crew } = this.engine;
    return crew ? crew.solve(engine, assumptions, budget) : engine.solve(assumptions, budget);
  }

  /** Gives nothing if the search must start anew. An analysis in vain leaves it undisturbed. */
  private *searchAndAnalyze(
    search: Work<EngineOutcome>,
    budget: Budget,
  ): Work<Outcome | undefined> {
    while (!this.warmUp.isOver && !budget.stopped) {
      const outcome = yield* this.warmUp.run(search);
      if (outcome !== undefined || (yield* this.findStructure(budget))) {
        return outcome;
      }
    }
    return this.engine.crew && !budget.stopped ? undefined : yield* search;
  }

  /** Says whether anything of use was found. */
  private *findStructure(budget: Budget): Work<boolean> {
    const { problem, options } = this;
    const { depth, isHalfway } = this.warmUp;
    const { certificate, reduction, lemmas } = yield* analyze(problem, options, budget, depth);
    if (certificate !== undefined) {
      this.confirmation = confirmedReason(problem, certificate);
      return true;
    }
    if (budget.stopped) {
      return false;
    }
    this.warmUp.noteAnalysis(depth);
    if (reduction !== undefined) {
      this.reduced = { engine: new Engine(reduction.problem, options), reduction };
    }
    // Lemmas that the engine has had would only bring back atoms that it has removed since.
    const known = isHalfway ? this.lemmaCount : 0;
    const hasLemmas = lemmas.clauses.count > known || !lemmas.isClausal;
    this.lemmaCount = lemmas.clauses.count;
    if (hasLemmas) {
      this.engine.addLemmas(lemmas);
    }
    return hasLemmas || reduction !== undefined;
  }

  private dropReduction(): void {
    if (this.reduced !== undefined) {
      addStatistics(this.earlier, sumOfStatistics(workOf(this.reduced.engine)));
      this.reduced = undefined;
    }
  }
}

/** The certificate's reason, once the checker has accepted it. */
export function* confirmedReason(problem: Problem, certificate: Certificate): Work<string> {
  const flaw = yield* findFlaw(problem, certificate);
  if (flaw !== undefined) {
    throw new InternalError(`a ${certificate.kind} certificate was rejected: ${flaw}`);
  }
  return certificate.reason;
}

function workOf(engine: Engine): Statistics[] {
  return [engine.statistics, engine.crewStatistics];
}
