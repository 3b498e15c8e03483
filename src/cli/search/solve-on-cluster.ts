import type { Work } from '../../base/work.js';
import { Statistics } from '../../engine/statistics.js';
import { RedisAddress } from '../../parallel/cluster/address.js';
import { connect } from '../../parallel/cluster/connection.js';
import { ClusterCrew } from '../../parallel/cluster/crew.js';
import { Reasoner } from '../../queries/reasoner.js';
import type { Outcome } from '../../queries/session.js';
import type { Source } from '../../queries/source.js';
import { readAssumptions } from '../input/assumptions.js';
import { describeProgress, verdictOf, type Finding, type SearchSettings } from './find-answer.js';
import { harmless } from '../terminal/diagnostics.js';
import { printError } from '../terminal/streams.js';

/** Connects first, so that a wrong address shows on an easy problem too. */
export async function solveOnCluster(
  source: Source,
  url: string,
  { assume = [], options, run }: SearchSettings,
): Promise<Finding> {
  const { format, specification } = source;
  const notify = (message: string): void => {
    run.eraseProgress();
    printError(`fdsat: ${harmless(message)}\n`);
  };
  const assumed = await readAssumptions(assume, source);
  const connection = await connect(new RedisAddress(url), notify, run.budget);
  if (connection === undefined) {
    const verdict = { status: 'unknown', reason: run.budget.stopReason! } as const;
    return { verdict, statistics: new Statistics(), format };
  }
  try {
    const crew = new ClusterCrew(connection, notify);
    const reasoner = new Reasoner(specification, options);
    reasoner.engine.crew = crew;
    const work = reasoner.solve([...assumed.keys()], run.budget);
    for (;;) {
      const stretch = upToErrand(work, crew);
      const outcome = await run.finish(stretch, () => describeProgress(reasoner.statistics));
      if (outcome !== undefined) {
        const verdict = verdictOf(outcome, specification, assumed);
        return { verdict, statistics: reasoner.statistics, format };
      }
      await run.waitFor(crew.errand!, () => crew.describeProgress());
    }
  } finally {
    connection.redis.disconnect();
  }
}

/** Gives undefined, and leaves the work paused, once the crew has something to wait for. */
function* upToErrand(work: Work<Outcome>, crew: ClusterCrew): Work<Outcome | undefined> {
  for (;;) {
    const step = work.next();
    if (step.done || crew.errand !== undefined) {
      return step.value ?? undefined;
    }
    yield;
  }
}
