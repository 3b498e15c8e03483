import type { Redis } from 'ioredis';
import type { Connection } from './connection.js';
import { ownVersion, PREFIX } from './protocol.js';

/**
 * Coordinators of the same task share one run, and the last to leave cleans up. Each subscribes to
 * a channel on which nothing is ever sent, because a subscription ends when its process is killed.
 */
export class Attendance {
  private readonly redis: Redis;
  private readonly subscriber: Redis;
  private readonly channel: string;

  constructor(connection: Connection, run: string) {
    this.redis = connection.redis;
    this.subscriber = this.redis.duplicate().on('error', () => {});
    this.channel = `${channelPrefix(connection)}${ownVersion()}:${run}`;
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

/** The versions of fdsat, besides this one, whose coordinators are attending to a run. */
export async function otherVersionsAttending(connection: Connection): Promise<Set<string>> {
  const prefix = channelPrefix(connection);
  const channels = await connection.redis.pubsub('CHANNELS', `${prefix}*:*`);
  const versions = channels.map((channel) => String(channel).slice(prefix.length).split(':')[0]);
  return new Set(versions.filter((version) => version !== ownVersion()));
}

/** Unlike keys, channels are common to all the databases of a server. */
function channelPrefix({ address }: Connection): string {
  return `${PREFIX}:${address.database}:`;
}
