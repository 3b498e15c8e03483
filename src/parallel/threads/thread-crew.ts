import { now, type Budget } from '../../base/budget.js';
import type { Lit } from '../../base/literal.js';
import { abandon, type Work } from '../../base/work.js';
import type { Crew, Engine, Outcome } from '../../engine/engine.js';
import { HISTORY_CELLS } from '../../engine/share/history-map.js';
import type { Plan } from '../plan.js';
import { divideAndConquer } from './conquest.js';
import type { Recruit } from './hand.js';
import { LocalHand } from './local-hand.js';
import { race } from './portfolio.js';
import { Team } from './team.js';
import { ThreadHand } from './thread-hand.js';

/** What tests change, so that small problems get as far as large ones. */
interface Tuning {
  recruit(): Recruit;
  /** About what a thread needs to start and to have its code compiled. */
  readonly startUpSeconds: number;
  /** Conflicts that a cube of the first split may take. */
  readonly cubeAllowance: number;
}

const USUAL_TUNING: Tuning = {
  recruit: () => new ThreadHand(),
  startUpSeconds: 0.15,
  cubeAllowance: 5000,
};

const THIS_THREAD: Pick<Recruit, 'brief'> = { brief: (briefing) => new LocalHand(briefing) };

const CUBES_PER_THREAD = 16;
/** Where conflicts are slow, threads wait no longer than this for the first simplification. */
const PATIENCE_TICKS = 30_000_000;
const PATIENCE_TICKS_PER_LITERAL = 30;

/**
 * Serves one question. The engine goes on alone until it is clear that threads will pay. They then
 * start, while it finishes the preprocessing whose result they will get.
 */
export class ThreadCrew implements Crew {
  private readonly start = now();
  private readonly tuning: Tuning;

  constructor(
    private readonly plan: Plan,
    tuning: Partial<Tuning> = {},
  ) {
    this.tuning = { ...USUAL_TUNING, ...tuning };
  }

  *solve(engine: Engine, assumptions: readonly Lit[], budget: Budget): Work<Outcome> {
    const recruits: Recruit[] = [];
    try {
      const outcome = yield* this.searchAlone(engine, assumptions, recruits, budget);
      return outcome ?? (yield* this.searchTogether(engine, assumptions, recruits, budget));
    } finally {
      recruits.forEach((recruit) => recruit.dismiss());
    }
  }

  /** Gives undefined when it is time for the recruits, which it adds, to join in. */
  private *searchAlone(
    engine: Engine,
    assumptions: readonly Lit[],
    recruits: Recruit[],
    budget: Budget,
  ): Work<Outcome | undefined> {
    const search = engine.solve(assumptions, budget);
    try {
      for (let step = search.next(); ; step = search.next()) {
        if (step.done) {
          return step.value;
        }
        yield;
        if (!budget.stopped && this.hasOutlastedStartUp()) {
          while (recruits.length < this.plan.threads - 1) {
            recruits.push(this.tuning.recruit());
          }
          if (isPreprocessed(engine)) {
            return undefined;
          }
        }
      }
    } finally {
      abandon(search, budget);
    }
  }

  private *searchTogether(
    engine: Engine,
    assumptions: readonly Lit[],
    recruits: readonly Recruit[],
    budget: Budget,
  ): Work<Outcome> {
    const { threads, cubes, bestFirst, historyMap } = this.plan;
    const hires = cubes ? [THIS_THREAD, ...recruits] : recruits;
    const team = new Team(engine, hires.length);
    try {
      team.hire(hires, historyMap ? createVisits() : undefined);
      const allowance = this.tuning.cubeAllowance;
      const policy = { bestFirst, firstParts: CUBES_PER_THREAD * threads, allowance };
      return yield* cubes
        ? divideAndConquer(engine, team, assumptions, policy, budget)
        : race(engine, team, assumptions, budget);
    } finally {
      team.disband();
    }
  }

  /** Cubes on one thread start nothing, so they need no clock and stay deterministic. */
  private hasOutlastedStartUp(): boolean {
    return this.plan.threads === 1 || now() - this.start >= this.tuning.startUpSeconds;
  }
}

function isPreprocessed(engine: Engine): boolean {
  const { isLoaded, hasSimplified, options, problem, statistics } = engine;
  const patience = PATIENCE_TICKS + PATIENCE_TICKS_PER_LITERAL * problem.size;
  return (
    isLoaded && (hasSimplified || options.simplifyInterval === 0 || statistics.ticks > patience)
  );
}

function createVisits(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(HISTORY_CELLS * Int32Array.BYTES_PER_ELEMENT));
}
