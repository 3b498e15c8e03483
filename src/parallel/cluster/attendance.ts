import type { Redis } from 'ioredis';
import type { Connection } from './connection.js';
import { QUEUE } from './protocol.js';

/**
 * Coordinators of the same task share one run, and the last to leave cleans up. Each subscribes to
 * a channel on which nothing is ever sent, because a subscription ends when its process is killed.
 */
export class Attendance {
  private readonly redis: Redis;
  private readonly subscriber: Redis;
  private readonly channel: string;

  constructor({ redis, address }: Connection, run: string) {
    this.redis = redis;
    this.subscriber = redis.duplicate().on('error', () => {});
    this.channel = `${QUEUE.prefix}:${address.database}:${run}`;
  }

  async join(): Promise<void> {
    await this.subscriber.subscribe(this.channel);
  }

  /** Says whether this coordinator was the last. */
  async leave(): Promise<boolean> {
    await this.subscriber.unsubscribe(this.channel);
    const [, others] = await this.redis.pubsub('NUMSUB', this.channel);
    return Number(others) === 0;
  }

  close(): void {
    this.subscriber.disconnect();
  }
}
