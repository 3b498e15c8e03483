import { RedisAddress } from '../../parallel/cluster/address.js';
import { connect } from '../../parallel/cluster/connection.js';
import { ClusterWorker } from '../../parallel/cluster/worker.js';
import { EXIT_ANSWERED } from '../terminal/exit-codes.js';
import { harmless } from '../terminal/diagnostics.js';
import { printError } from '../terminal/streams.js';
import { Run } from '../terminal/run.js';
import type { WorkerFlags } from '../flags/cluster.js';

/** Runs `fdsat worker` until a signal stops it, and gives its exit code. */
export async function worker({ redis, quiet }: WorkerFlags): Promise<number> {
  const address = new RedisAddress(redis);
  const notify = (message: string): void => {
    if (!quiet) {
      printError(`fdsat: ${harmless(message)}\n`);
    }
  };
  const run = new Run({ quiet: true });
  try {
    const connection = await connect(address, notify, run.budget);
    if (connection !== undefined) {
      notify(`ready for cubes from Redis at ${address}`);
      await new ClusterWorker(connection, notify, run.budget).serve();
      connection.redis.disconnect();
    }
    return EXIT_ANSWERED;
  } finally {
    run.end();
  }
}
