import type { Budget } from '../base/budget.js';
import { InternalError } from '../base/errors.js';
import type { Lit } from '../base/literal.js';
import type { ProofLog } from '../base/proof-log.js';
import { abandon, type Work } from '../base/work.js';
import { findFlaw } from '../check/certificate.js';
import { Engine, type Outcome as EngineOutcome } from '../engine/engine.js';
import type { EngineOptions } from '../engine/options.js';
import { Statistics } from '../engine/statistics.js';
import type { Certificate } from '../problem/certificate.js';
import type { Problem } from '../problem/problem.js';
import { analyze } from '../structure/analyze.js';
import type { Reduction } from '../structure/findings.js';

export type Outcome =
  | Exclude<EngineOutcome, { status: 'unsat' }>
  /** A refutation by structure says why, in a line. */
  | { readonly status: 'unsat'; readonly core: Lit[]; readonly reason?: string };

/** Small problems warm up as long as one of this size. */
const MIN_WARM_UP_SIZE = 500_000;
/** Many cheap conflicts are the mark of a hard core, so they end the warm-up sooner. */
const TICKS_PER_CONFLICT = 3000;

/**
 * The engine, helped by structure once a question outlasts a warm-up. This is the one place that
 * decides what a mode allows: a proof gets no help, since structure has no DRAT steps, and a
 * reduction, which may drop models, has an engine of its own and serves no assumptions.
 */
export class StructuredEngine {
  /** The engine that has every model of the problem. */
  readonly engine: Engine;
  private readonly seeksStructure: boolean;
  private analyses = 0;
  /** Ticks of warm-up on questions that were stopped, since the last answer or analysis. */
  private warmedUp = 0;
  private analyzedSize = -1;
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
    this.seeksStructure = options.structure && proof === undefined;
  }

  get statistics(): Statistics {
    const total = new Statistics();
    addTo(total, this.earlier);
    addWorkOf(this.engine, total);
    if (this.reduced !== undefined) {
      addWorkOf(this.reduced.engine, total);
    }
    return total;
  }

  *solve(assumptions: readonly Lit[], budget: Budget): Work<Outcome> {
    const isAnalyzed = this.analyzedSize === this.problem.size;
    if (this.seeksStructure && !isAnalyzed && this.refutation === undefined) {
      this.dropReduction();
      const search = this.engine.solve(assumptions, budget);
      const outcome = yield* this.warmUp(search);
      if (outcome !== undefined) {
        return outcome;
      }
      if (!(yield* this.findStructure(budget)) && this.engine.crew === undefined) {
        return yield* search;
      }
      abandon(search, budget);
    }
    if (this.refutation !== undefined) {
      return { status: 'unsat', core: [], reason: this.refutation };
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

  /** Each analysis doubles the wait for the next, so a growing problem is seldom analyzed. */
  private *warmUp(search: Work<Outcome>): Work<Outcome | undefined> {
    const size = Math.max(this.problem.size, MIN_WARM_UP_SIZE);
    const ticksPerLiteral = this.options.bdd === 'solve' ? 0 : this.options.warmUp;
    const length = ticksPerLiteral * size * 2 ** this.analyses;
    const start = this.progress - this.warmedUp;
    while (this.progress - start < length) {
      const step = search.next();
      if (step.done) {
        this.warmedUp = step.value.status === 'unknown' ? this.progress - start : 0;
        return step.value;
      }
      yield;
    }
    this.warmedUp = length;
    return undefined;
  }

  private get progress(): number {
    const { ticks, conflicts } = this.engine.statistics;
    return Math.max(ticks, TICKS_PER_CONFLICT * conflicts);
  }

  /** Says whether anything of use was found. */
  private *findStructure(budget: Budget): Work<boolean> {
    const { problem, options } = this;
    const { certificate, reduction, lemmas } = yield* analyze(problem, options, budget);
    if (certificate !== undefined) {
      this.refutation = confirmedReason(problem, certificate);
      return true;
    }
    if (budget.stopped) {
      return false;
    }
    this.analyses++;
    this.warmedUp = 0;
    this.analyzedSize = problem.size;
    if (reduction !== undefined) {
      this.reduced = { engine: new Engine(reduction.problem, options), reduction };
    }
    const hasLemmas = lemmas.clauses.count > 0 || !lemmas.isClausal;
    if (hasLemmas) {
      this.engine.addLemmas(lemmas);
    }
    return hasLemmas || reduction !== undefined;
  }

  private dropReduction(): void {
    if (this.reduced !== undefined) {
      addWorkOf(this.reduced.engine, this.earlier);
      this.reduced = undefined;
    }
  }
}

/** The certificate's reason, once the checker has accepted it. */
export function confirmedReason(problem: Problem, certificate: Certificate): string {
  const flaw = findFlaw(problem, certificate);
  if (flaw !== undefined) {
    throw new InternalError(`a ${certificate.kind} certificate was rejected: ${flaw}`);
  }
  return certificate.reason;
}

function addWorkOf(engine: Engine, total: Statistics): void {
  addTo(total, engine.statistics);
  addTo(total, engine.crewStatistics);
}

function addTo(total: Statistics, part: Statistics): void {
  for (const name of Object.keys(total) as (keyof Statistics)[]) {
    total[name] += part[name];
  }
}
