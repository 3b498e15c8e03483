import type { ChainableCommander, Redis } from 'ioredis';
import { PREFIX, SECONDS_TO_RESUME, type Report } from './protocol.js';

const BEFORE_ALL_ENTRIES = '0-0';

/** A run's two keys in Redis: its task, and a journal of reports. While they exist, the run is on. */
export class RunStore {
  private readonly taskKey: string;
  private readonly journalKey: string;
  private lastRead = BEFORE_ALL_ENTRIES;

  constructor(
    private readonly redis: Redis,
    run: string,
  ) {
    this.taskKey = `${PREFIX}:run:${run}:task`;
    this.journalKey = `${PREFIX}:run:${run}:journal`;
  }

  async exists(): Promise<boolean> {
    return (await this.redis.exists(this.taskKey, this.journalKey)) === 2;
  }

  /** Stores the run, with what is known of it so far. Reports that are there already stay. */
  async create(task: Buffer, history: Iterable<Report>): Promise<void> {
    const steps = this.redis.multi().set(this.taskKey, task);
    // An entry with no report, since a stream begins with its first entry.
    steps.xadd(this.journalKey, '*', 'begun', '');
    for (const report of history) {
      steps.xadd(this.journalKey, '*', 'report', JSON.stringify(report));
    }
    await this.commit(steps);
  }

  async prolong(): Promise<void> {
    await this.commit(this.redis.multi());
  }

  async delete(): Promise<void> {
    await this.redis.del(this.taskKey, this.journalKey);
  }

  readTask(): Promise<Buffer | null> {
    return this.redis.getBuffer(this.taskKey);
  }

  /** Leaves no key behind if the run has ended meanwhile. */
  async append(report: Report): Promise<void> {
    await this.redis.xadd(this.journalKey, 'NOMKSTREAM', '*', 'report', JSON.stringify(report));
  }

  /** The reports that have come since the last call. If there are none, it waits a little for one. */
  async readNews(milliseconds: number): Promise<Report[]> {
    const { redis, journalKey, lastRead } = this;
    const streams = await redis.xread('BLOCK', milliseconds, 'STREAMS', journalKey, lastRead);
    const reports = [];
    for (const [id, [field, value]] of streams?.[0][1] ?? []) {
      this.lastRead = id;
      if (field === 'report') {
        reports.push(JSON.parse(value));
      }
    }
    return reports;
  }

  private async commit(steps: ChainableCommander): Promise<void> {
    steps.expire(this.taskKey, SECONDS_TO_RESUME).expire(this.journalKey, SECONDS_TO_RESUME);
    // A transaction that is refused keeps the real cause, such as a lack of memory, to one side.
    const results = await steps.exec().catch((error) => {
      throw error.previousErrors?.[0] ?? error;
    });
    const failure = results?.find(([error]) => error !== null);
    if (failure) {
      throw failure[0];
    }
  }
}
