import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import type { Job } from 'bullmq';
import { Budget, now } from '../../base/budget.js';
import type { Work } from '../../base/work.js';
import { otherVersionsAttending } from './attendance.js';
import { atMost, until, type Connection, type Notify } from './connection.js';
import { CubeSolver } from './cube-solver.js';
import { ownVersion, PREFIX, queueName, type CubeJob } from './protocol.js';
import { RunStore } from './run-store.js';
import { unpackTask } from './task.js';

/** In milliseconds. A killed worker's cube goes to another once its lock has run out. */
const WORKER_OPTIONS = {
  lockDuration: 10_000,
  lockRenewTime: 2000,
  stalledInterval: 1000,
  maxStalledCount: 5,
  runRetryDelay: 250,
};
const SECONDS_BETWEEN_TURNS = 0.02;
const MILLISECONDS_BETWEEN_ROUNDS = 200;
const SECONDS_TO_CLOSE = 2;
const MAX_LOADED_RUNS = 4;
const SHORT_NAME_LENGTH = 8;

interface LoadedRun {
  readonly store: RunStore;
  readonly solver: CubeSolver;
  /** Stops when the run has ended, or the worker must. */
  readonly budget: Budget;
}

/** Solves the cubes of any run of its own version, one at a time. */
export class ClusterWorker {
  /** By name, the one used longest ago first. */
  private readonly runs = new Map<string, LoadedRun>();
  private refusedVersions = new Set<string>();
  private lastComplaint = '';

  constructor(
    private readonly connection: Connection,
    private readonly notify: Notify,
    private readonly lifetime: Budget,
  ) {}

  /** Serves until the lifetime stops, and then hands back the cube that it holds. */
  async serve(): Promise<void> {
    const { connection, lifetime } = this;
    const { bullmq, redis } = connection;
    const worker = new bullmq.Worker<CubeJob>(queueName(), (job) => this.process(job), {
      ...WORKER_OPTIONS,
      connection: redis,
      prefix: PREFIX,
    });
    worker.on('error', (error) => this.complain(error));
    worker.on('failed', (_job, error) => this.complain(error));
    while (!lifetime.poll()) {
      await sleep(MILLISECONDS_BETWEEN_ROUNDS);
      await until(this.makeRound(), () => lifetime.poll());
    }
    const closing = worker.close();
    [...this.runs.keys()].forEach((name) => this.drop(name));
    await atMost(SECONDS_TO_CLOSE, closing);
  }

  private async process(job: Job<CubeJob>): Promise<void> {
    const { run: name, cube, allowance } = job.data;
    const run = this.runs.get(name) ?? (await this.load(name));
    // Should an engine throw, it is not to be used again.
    try {
      if (run !== undefined && !this.lifetime.stopped) {
        this.markUsed(name, run);
        const report = await finishInTurns(run.solver.solve(cube, allowance, run.budget));
        if (report !== undefined) {
          return await run.store.append(report);
        }
      }
    } catch (error) {
      this.drop(name);
      throw error;
    }
    if (this.lifetime.stopped) {
      await job.moveToWait(job.token);
      throw new this.connection.bullmq.WaitingError();
    }
  }

  /** Undefined if the run has ended, or if Redis has lost it. Then its coordinator sends it anew. */
  private async load(name: string): Promise<LoadedRun | undefined> {
    const store = new RunStore(this.connection.redis, name);
    const bytes = await store.readTask();
    if (bytes === null) {
      return undefined;
    }
    const solver = new CubeSolver(unpackTask({ run: name, bytes }));
    this.notify(`working on run ${name.slice(0, SHORT_NAME_LENGTH)}`);
    return { store, solver, budget: new Budget() };
  }

  private markUsed(name: string, run: LoadedRun): void {
    this.runs.delete(name);
    this.runs.set(name, run);
    if (this.runs.size > MAX_LOADED_RUNS) {
      const [oldest] = this.runs.keys();
      this.drop(oldest);
    }
  }

  private async makeRound(): Promise<void> {
    try {
      await this.dropEndedRuns();
      await this.refuseOtherVersions();
    } catch (error) {
      this.complain(error);
    }
  }

  private async dropEndedRuns(): Promise<void> {
    for (const [name, { store }] of [...this.runs]) {
      if (!(await store.exists())) {
        this.drop(name);
        this.notify(`run ${name.slice(0, SHORT_NAME_LENGTH)} has ended`);
      }
    }
  }

  /** Their jobs are in another queue. Without a word, this worker would seem to idle for no reason. */
  private async refuseOtherVersions(): Promise<void> {
    const versions = await otherVersionsAttending(this.connection);
    for (const version of versions) {
      if (!this.refusedVersions.has(version)) {
        this.notify(
          `this worker is version ${ownVersion()}, so it leaves a run of version ${version} to others`,
        );
      }
    }
    this.refusedVersions = versions;
  }

  private drop(name: string): void {
    this.runs.get(name)?.budget.stop('interrupted');
    this.runs.delete(name);
  }

  /** The connection tells of outages itself, and once is enough for anything else. */
  private complain(error: unknown): void {
    const { address, redis } = this.connection;
    const complaint = address.describe(error);
    if (redis.status === 'ready' && complaint !== this.lastComplaint) {
      this.lastComplaint = complaint;
      this.notify(complaint);
    }
  }
}

/** The event loop must have its turns, for that is when BullMQ renews the job's lock. */
async function finishInTurns<Result>(work: Work<Result>): Promise<Result> {
  let turn = now() + SECONDS_BETWEEN_TURNS;
  for (;;) {
    const step = work.next();
    if (step.done) {
      return step.value;
    }
    if (now() >= turn) {
      await nextTurn();
      turn = now() + SECONDS_BETWEEN_TURNS;
    }
  }
}
