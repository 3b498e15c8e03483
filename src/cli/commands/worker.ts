import { RedisAddress } from '../../parallel/cluster/address.js';
import { connect } from '../../parallel/cluster/connection.js';
import { ClusterWorker } from '../../parallel/cluster/worker.js';
import type { WorkerFlags } from '../flags/worker.js';
import { notify } from '../terminal/diagnostics.js';
import { EXIT_ANSWERED } from '../terminal/exit-codes.js';
import { Run } from '../terminal/run.js';

/** Runs `fdsat worker` until a signal stops it, and gives its exit code. */
export function worker({ redis, quiet }: WorkerFlags): Promise<number> {
  const address = new RedisAddress(redis);
  const tell = quiet ? (): void => {} : notify;
  return Run.during({ quiet: true }, async ({ budget }) => {
    const connection = await connect(address, tell, budget);
    if (connection !== undefined) {
      tell(`ready for cubes from Redis at ${address}`);
      await new ClusterWorker(connection, tell, budget).serve();
      connection.redis.disconnect();
    }
    return EXIT_ANSWERED;
  });
}
