import type { Budget } from '../../base/budget.js';
import type { Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import type { Crew, Engine, Outcome } from '../../engine/engine.js';
import { toSnapshot } from '../../problem/snapshot.js';
import { searchCube } from '../../queries/cubes/conquer.js';
import type { Connection, Notify } from './connection.js';
import { Coordinator } from './coordinator.js';
import { ownVersion } from './protocol.js';

/** Enough to answer easy problems on the spot, and to simplify the others once for all workers. */
export const CONFLICTS_AT_HOME = 2500;

/**
 * Hands a question that structure and a short search leave open to the cluster. Work cannot wait
 * for a promise, so whoever drives it must await `errand` whenever a pause shows one.
 */
export class ClusterCrew implements Crew {
  errand: Promise<void> | undefined = undefined;
  private coordinator: Coordinator | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly notify: Notify,
  ) {}

  describeProgress(): string {
    return this.coordinator?.describeProgress() ?? '';
  }

  /** All up to the errand is deterministic, so the same question gives the same run, and resumes it. */
  *solve(engine: Engine, assumptions: readonly Lit[], budget: Budget): Work<Outcome> {
    const conflicts = Math.max(0, CONFLICTS_AT_HOME - engine.statistics.conflicts);
    let outcome = yield* searchCube(engine, assumptions, conflicts, budget);
    if (outcome !== undefined) {
      return outcome;
    }
    const { problem, lemmas } = engine.remainder();
    const { connection, notify } = this;
    const task = {
      version: ownVersion(),
      problem: toSnapshot(problem),
      lemmas: toSnapshot(lemmas),
      options: engine.options,
      root: assumptions,
    };
    const statistics = engine.crewStatistics;
    this.coordinator = new Coordinator(problem, task, { connection, notify, budget, statistics });
    this.errand = this.coordinator.solve().then((answer) => {
      outcome =
        answer.status === 'sat'
          ? { ...answer, assignment: engine.extend(answer.assignment) }
          : answer;
      this.errand = undefined;
    });
    while (outcome === undefined) {
      yield;
    }
    return outcome;
  }
}
