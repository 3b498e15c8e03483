import { setTimeout as sleep } from 'node:timers/promises';
import type { JobType, Queue } from 'bullmq';
import type { Allowance } from '../../queries/cubes/conquer.js';
import type { Cube } from '../../queries/cubes/splitter.js';
import type { Connection } from './connection.js';
import { PREFIX, queueName, SECONDS_TO_RESUME, type CubeJob } from './protocol.js';
import { digest } from './task.js';

const JOB_OPTIONS = {
  attempts: 5,
  backoff: { type: 'exponential', delay: 100 },
  removeOnComplete: true,
  removeOnFail: { age: SECONDS_TO_RESUME },
};
/** Nobody reads the queue's events. */
const EVENTS_KEPT = 10;
const UNFINISHED: JobType[] = ['waiting', 'active', 'delayed'];
/** Long enough for a live worker to notice that the run has ended, and let go of its job. */
const REMOVAL_ROUNDS = 20;
const MILLISECONDS_BETWEEN_REMOVALS = 50;

/** One run's jobs in BullMQ's queue. A job is named after its cube, so none is queued twice. */
export class RunJobs {
  private readonly queue: Queue<CubeJob>;
  private readonly database: number;

  constructor(
    { bullmq, redis, address }: Connection,
    private readonly run: string,
  ) {
    this.database = address.database;
    this.queue = new bullmq.Queue<CubeJob>(queueName(), {
      connection: redis,
      prefix: PREFIX,
      defaultJobOptions: JOB_OPTIONS,
      streams: { events: { maxLen: EVENTS_KEPT } },
    });
    // The connection reports its own troubles, and a command that fails throws.
    this.queue.on('error', () => {});
  }

  idOf(cube: Cube): string {
    return `${this.run}-${digest(String(cube))}`;
  }

  async add(cubes: readonly Cube[], allowanceFor: (cube: Cube) => Allowance): Promise<void> {
    const jobs = cubes.map((cube) => ({
      name: 'cube',
      data: { run: this.run, cube, allowance: allowanceFor(cube) },
      opts: { jobId: this.idOf(cube) },
    }));
    if (jobs.length > 0) {
      await this.queue.addBulk(jobs);
    }
  }

  unfinished(): Promise<string[]> {
    return this.list(UNFINISHED);
  }

  /** Those that BullMQ has given up on. */
  failed(): Promise<string[]> {
    return this.list(['failed']);
  }

  async reasonFor(id: string): Promise<string | undefined> {
    return (await this.queue.getJob(id))?.failedReason;
  }

  /** A job that a worker holds stays. Says whether all are gone. */
  async remove(ids: readonly string[]): Promise<boolean> {
    const removed = await Promise.all(ids.map((id) => this.queue.remove(id)));
    return removed.every((count) => count === 1);
  }

  async removeAll(): Promise<void> {
    for (let round = 0; round < REMOVAL_ROUNDS; round++) {
      if (await this.remove(await this.list([...UNFINISHED, 'failed']))) {
        return;
      }
      await sleep(MILLISECONDS_BETWEEN_REMOVALS);
    }
  }

  /** Undefined where the server does not let its clients be listed. */
  async countWorkers(): Promise<number | undefined> {
    const workers = await this.queue.getWorkers().catch(() => undefined);
    return workers?.filter(({ db }) => db === undefined || Number(db) === this.database).length;
  }

  close(): Promise<void> {
    return this.queue.close();
  }

  private async list(types: JobType[]): Promise<string[]> {
    const ids = await this.queue.getRanges(types, 0, -1);
    return ids.filter((id) => id.startsWith(this.run));
  }
}
