import { now, type Budget } from '../../base/budget.js';
import { InputError, InternalError } from '../../base/errors.js';
import { findViolation } from '../../check/model.js';
import type { Outcome } from '../../engine/engine.js';
import { addStatistics, type Statistics } from '../../engine/statistics.js';
import type { Problem } from '../../problem/problem.js';
import type { Cube } from '../../queries/cubes/splitter.js';
import { Attendance } from './attendance.js';
import { atMost, until, type Connection, type Notify } from './connection.js';
import { Ledger } from './ledger.js';
import { ownVersion, type Report } from './protocol.js';
import { RunJobs } from './run-jobs.js';
import { RunStore } from './run-store.js';
import { packTask, type PackedTask, type Task } from './task.js';

const SECONDS_BETWEEN_AUDITS = 1;
const MILLISECONDS_FOR_NEWS = 100;
/** To Redis, 0 would mean for ever. */
const SHORTEST_WAIT = 1;
const SECONDS_TO_CLEAN_UP = 5;

interface Surroundings {
  readonly connection: Connection;
  readonly notify: Notify;
  readonly budget: Budget;
  /** The workers' effort is added to these. */
  readonly statistics: Statistics;
}

/**
 * Sees one run through. Its ledger alone decides the answer. Redis only carries jobs and reports,
 * and whatever it loses, the next audit puts back.
 */
export class Coordinator {
  private readonly task: PackedTask;
  private readonly ledger: Ledger;
  private readonly store: RunStore;
  private readonly jobs: RunJobs;
  private readonly attendance: Attendance;
  private workers: number | undefined;

  constructor(
    private readonly problem: Problem,
    task: Task,
    private readonly surroundings: Surroundings,
  ) {
    const { connection } = surroundings;
    this.task = packTask(task);
    this.ledger = new Ledger(task.root);
    this.store = new RunStore(connection.redis, this.task.run);
    this.jobs = new RunJobs(connection, this.task.run);
    this.attendance = new Attendance(connection, this.task.run);
  }

  describeProgress(): string {
    const { closedCount, openCount } = this.ledger;
    return `${closedCount} cubes done  ${openCount} open  ${this.workers ?? '?'} workers`;
  }

  async solve(): Promise<Outcome> {
    const { budget, connection } = this.surroundings;
    const following = this.follow();
    try {
      await until(following, () => budget.poll());
    } catch (error) {
      if (error instanceof InputError || error instanceof InternalError) {
        throw error;
      }
      const { address } = connection;
      throw new InputError({ message: `Redis at ${address} failed: ${address.describe(error)}` });
    } finally {
      if (connection.redis.status === 'ready') {
        await atMost(SECONDS_TO_CLEAN_UP, this.cleanUp(following));
      }
      this.attendance.close();
    }
    const { model, isDecided, core } = this.ledger;
    if (model !== undefined) {
      return { status: 'sat', assignment: Int32Array.from(model) };
    }
    return isDecided
      ? { status: 'unsat', core: [...core] }
      : { status: 'unknown', reason: budget.stopReason! };
  }

  private get isOver(): boolean {
    return this.ledger.isDecided || this.surroundings.budget.stopped;
  }

  private async follow(): Promise<void> {
    await this.begin();
    let nextAudit = 0;
    while (!this.isOver) {
      if (now() >= nextAudit) {
        await this.audit();
        nextAudit = now() + SECONDS_BETWEEN_AUDITS;
      } else {
        await this.enqueue(await this.takeNews(MILLISECONDS_FOR_NEWS));
      }
    }
  }

  private async begin(): Promise<void> {
    const { store, ledger, jobs } = this;
    await this.attendance.join();
    await jobs.remove(await jobs.failed());
    if (!(await store.exists())) {
      await store.create(this.task.bytes, []);
      return;
    }
    for (const report of await store.readNews(SHORTEST_WAIT)) {
      this.record(report);
    }
    this.surroundings.notify(
      `resuming a run with ${ledger.closedCount} cubes done and ${ledger.openCount} open`,
    );
  }

  /** Makes Redis agree with the ledger: the run is stored, and its jobs are just the open cubes. */
  private async audit(): Promise<void> {
    const { store, ledger, jobs } = this;
    if (await store.exists()) {
      await store.prolong();
    } else {
      this.surroundings.notify('Redis has lost the run; storing it again');
      await store.create(this.task.bytes, ledger.history);
    }
    await this.countWorkers();
    // A job reports before it ends, so in this order none that has just ended seems lost.
    const queued = new Set(await jobs.unfinished());
    await this.takeNews(SHORTEST_WAIT);
    if (this.isOver) {
      return;
    }
    const open = new Map(Array.from(ledger.open, (cube) => [jobs.idOf(cube), cube]));
    const failed = (await jobs.failed()).find((id) => open.has(id));
    const reason = failed && (await jobs.reasonFor(failed));
    if (reason) {
      throw new InputError({ message: `the workers have failed on a cube: ${reason}` });
    }
    await jobs.remove([...queued].filter((id) => !open.has(id)));
    await this.enqueue([...open].filter(([id]) => !queued.has(id)).map(([, cube]) => cube));
  }

  private async countWorkers(): Promise<void> {
    const workers = await this.jobs.countWorkers();
    if (workers === 0 && this.workers !== 0) {
      const { notify, connection } = this.surroundings;
      notify(
        `waiting for a worker at ${connection.address}; ` +
          `start one of version ${ownVersion()} with "fdsat worker --redis URL"`,
      );
    }
    this.workers = workers;
  }

  /** Gives the cubes that have been opened. */
  private async takeNews(milliseconds: number): Promise<Cube[]> {
    const reports = await this.store.readNews(milliseconds);
    return reports.flatMap((report) => {
      if (report.statistics !== undefined) {
        this.charge(report.statistics);
      }
      return this.record(report);
    });
  }

  private record(report: Report): Cube[] {
    if (report.status === 'sat') {
      const assignment = Int32Array.from(report.assignment);
      const violation = findViolation(this.problem, assignment, report.cube);
      if (violation !== undefined) {
        throw new InternalError(`a worker's model violates ${violation}`);
      }
    }
    return this.ledger.record(report);
  }

  private charge(spent: Statistics): void {
    const { statistics, budget } = this.surroundings;
    addStatistics(statistics, spent);
    budget.conflictsLeft -= spent.conflicts;
    if (budget.conflictsLeft <= 0) {
      budget.stop('conflict-limit');
    }
  }

  private async enqueue(cubes: readonly Cube[]): Promise<void> {
    const { ledger, workers = 1 } = this;
    if (!this.isOver) {
      const open = cubes.filter((cube) => ledger.isOpen(cube));
      await this.jobs.add(open, (cube) => ledger.allowanceFor(cube, workers));
    }
  }

  /** Workers drop a run once its keys are gone. Nothing may still be under way that adds any. */
  private async cleanUp(following: Promise<void>): Promise<void> {
    await following.catch(() => {});
    if (await this.attendance.leave()) {
      await this.store.delete();
      await this.jobs.removeAll();
    }
    await this.jobs.close();
  }
}
