import type { Work } from '../../base/work.js';
import type { Engine, Outcome } from '../../engine/engine.js';
import type { Depth } from '../../structure/analyze.js';

/** Small problems warm up as long as one of this size. */
const MIN_SIZE = 500_000;
/** Search does well on most circuits, so small ones wait until an analysis adds little to it. */
const MIN_SIZE_OF_CIRCUITS = 2_000_000;
/** Many cheap conflicts are the mark of a hard core, so they end the warm-up sooner. */
const TICKS_PER_CONFLICT = 3000;
/** On circuits and their like, more learned clauses than this have a low glue. */
const CORE_SHARE_OF_CIRCUITS = 0.07;
/** Such a problem is searched this many warm-ups long before the rest of the analysis. */
const POSTPONEMENT = 25;

/** Decides when the search has gone on for long enough to pay for an analysis, and for how deep a one. */
export class WarmUp {
  private analyses = 0;
  /** Spent on questions that were stopped, since the last answer or analysis. */
  private carried = 0;
  private analyzedSize = -1;
  private analyzedDepth: Depth = 'usual';

  constructor(private readonly engine: Engine) {}

  get isOver(): boolean {
    return this.analyzedSize === this.engine.problem.size && !this.isHalfway;
  }

  /** Whether the problem, as it is, has been searched for gates and no more. */
  get isHalfway(): boolean {
    return this.analyzedSize === this.engine.problem.size && this.analyzedDepth === 'gates';
  }

  /**
   * Counting, parity and symmetry defeat clause learning, and it then finds hardly a clause of low
   * glue. While it finds many, only gates are worth a look. Threads must not wait for the rest.
   */
  get depth(): Depth {
    const { problem, options, statistics, crew } = this.engine;
    const { variables } = problem;
    const isPlain = problem.isClausal && variables.atomCount === variables.count;
    const isLearning = statistics.coreClauses > CORE_SHARE_OF_CIRCUITS * statistics.conflicts;
    const wantsMore = options.bdd !== 'off' || options.stateMachines || crew !== undefined;
    return isPlain && isLearning && !wantsMore && !this.isHalfway ? 'gates' : 'usual';
  }

  /** Drives the search. Gives nothing if it is time for an analysis, and the search is paused. */
  *run(search: Work<Outcome>): Work<Outcome | undefined> {
    const length = this.length;
    const start = this.progress - this.carried;
    const ticksAtStart = this.engine.statistics.ticks - this.carried;
    while (this.progress - start < length || this.isEarlyForGates(ticksAtStart)) {
      const step = search.next();
      if (step.done) {
        this.carried = step.value.status === 'unknown' ? this.progress - start : 0;
        return step.value;
      }
      yield;
    }
    this.carried = this.progress - start;
    return undefined;
  }

  noteAnalysis(depth: Depth): void {
    this.analyses += Number(!this.isHalfway);
    this.carried = 0;
    this.analyzedSize = this.engine.problem.size;
    this.analyzedDepth = depth;
  }

  private isEarlyForGates(ticksAtStart: number): boolean {
    const { options, statistics } = this.engine;
    const ticks = statistics.ticks - ticksAtStart;
    return this.depth === 'gates' && ticks < options.warmUp * MIN_SIZE_OF_CIRCUITS;
  }

  /** Each analysis doubles the wait for the next, so a growing problem is seldom analyzed. */
  private get length(): number {
    const { problem, options, crew } = this.engine;
    const isUrgent = options.bdd === 'solve' || (this.isHalfway && crew !== undefined);
    const ticksPerLiteral = isUrgent ? 0 : options.warmUp;
    const factor = this.isHalfway ? POSTPONEMENT : 2 ** this.analyses;
    return ticksPerLiteral * Math.max(problem.size, MIN_SIZE) * factor;
  }

  private get progress(): number {
    const { ticks, conflicts } = this.engine.statistics;
    return this.isHalfway ? ticks : Math.max(ticks, TICKS_PER_CONFLICT * conflicts);
  }
}
