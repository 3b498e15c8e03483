import { setTimeout as sleep } from 'node:timers/promises';
import type * as BullMQ from 'bullmq';
import type { Redis } from 'ioredis';
import { now, type Budget } from '../../base/budget.js';
import { InputError } from '../../base/errors.js';
import type { RedisAddress } from './address.js';

const SECONDS_TO_CONNECT = 10;
const MILLISECONDS_BETWEEN_ATTEMPTS = 250;
const MILLISECONDS_BETWEEN_POLLS = 50;

/** Tells the user something while the work goes on. */
export type Notify = (message: string) => void;

/** Once made, it reconnects for ever, and commands wait meanwhile. */
export interface Connection {
  readonly address: RedisAddress;
  readonly redis: Redis;
  readonly bullmq: typeof BullMQ;
}

/** Gives undefined if the budget stops first. A server that cannot be used at once is an error. */
export async function connect(
  address: RedisAddress,
  notify: Notify,
  budget: Budget,
): Promise<Connection | undefined> {
  const [bullmq, Client] = await loadPackages();
  const redis = new Client({
    host: address.host,
    port: address.port,
    db: address.database,
    tls: address.usesTls ? {} : undefined,
    ...address.credentials,
    maxRetriesPerRequest: null,
    retryStrategy: () => MILLISECONDS_BETWEEN_ATTEMPTS,
  });
  const deadline = now() + SECONDS_TO_CONNECT;
  const ready = new Promise((resolve, reject) => redis.once('ready', resolve).on('error', reject));
  try {
    await until(ready, () => budget.poll() || now() > deadline);
    if (redis.status !== 'ready' && !budget.stopped) {
      throw new Error(`no answer in ${SECONDS_TO_CONNECT} s`);
    }
  } catch (error) {
    redis.disconnect();
    throw new InputError({ message: `cannot use Redis at ${address}: ${address.describe(error)}` });
  }
  if (budget.stopped) {
    redis.disconnect();
    return undefined;
  }
  reportOutages(redis, address, notify);
  return { address, redis, bullmq };
}

/** Waits for the promise, but gives undefined as soon as it is time to give up. */
export async function until<Result>(
  promise: Promise<Result>,
  shouldGiveUp: () => boolean,
): Promise<Result | undefined> {
  let poller: NodeJS.Timeout | undefined;
  const givenUp = new Promise<undefined>((resolve) => {
    poller = setInterval(() => shouldGiveUp() && resolve(undefined), MILLISECONDS_BETWEEN_POLLS);
  });
  try {
    return await Promise.race([promise, givenUp]);
  } finally {
    clearInterval(poller);
  }
}

/** For tidying up, which a server that is down must neither hold up nor turn into a failure. */
export async function atMost(seconds: number, promise: Promise<unknown>): Promise<void> {
  await Promise.race([promise.catch(() => {}), sleep(1000 * seconds, undefined, { ref: false })]);
}

async function loadPackages(): Promise<[typeof BullMQ, typeof Redis]> {
  try {
    return [await import('bullmq'), (await import('ioredis')).Redis];
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).code?.endsWith('MODULE_NOT_FOUND')) {
      throw error;
    }
    throw new InputError({
      message: '--redis needs the packages bullmq and ioredis, which are not both installed',
      hint: 'run "npm install bullmq@6 ioredis" where fdsat is installed, with -g if it is global',
    });
  }
}

function reportOutages(redis: Redis, address: RedisAddress, notify: Notify): void {
  let isDown = false;
  redis.on('reconnecting', () => {
    if (!isDown) {
      notify(`lost the connection to Redis at ${address}; waiting for it to come back`);
    }
    isDown = true;
  });
  redis.on('ready', () => {
    isDown = false;
    notify(`connected to Redis at ${address} again`);
  });
}
