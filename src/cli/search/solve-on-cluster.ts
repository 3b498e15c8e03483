import type { Work } from '../../base/work.js';
import { RedisAddress } from '../../parallel/cluster/address.js';
import { connect } from '../../parallel/cluster/connection.js';
import { ClusterCrew } from '../../parallel/cluster/crew.js';
import { goalOf } from '../../queries/optimize/goal.js';
import { Reasoner } from '../../queries/solve/reasoner.js';
import type { Outcome } from '../../queries/solve/session.js';
import type { Source } from '../../queries/source.js';
import { THREAD_FLAGS, type SolveFlags } from '../flags/solve.js';
import { readAssumptions } from '../input/assumptions.js';
import { describeProgress } from '../output/progress.js';
import { notify, refuse } from '../terminal/diagnostics.js';
import { verdictOf } from './find-model.js';
import { stoppedEarly, type Finding, type Search, type SearchSettings } from './run-search.js';

/** The search for `--redis`. */
export function searchOnCluster(url: string, flags: SolveFlags): Search {
  if (flags.proof !== undefined) {
    refuse('--redis cannot go with --proof: the workers keep no record of what they derive');
  }
  const threadFlag = THREAD_FLAGS.find((flag) => flag.attributeName() in flags);
  if (threadFlag) {
    refuse(
      `--redis cannot go with ${threadFlag.long}: the workers do the searching`,
      'start one "fdsat worker" for each core',
    );
  }
  return (source, settings) => {
    refuseUnlessSplittable(source);
    return solveOnCluster(source, url, settings);
  };
}

function refuseUnlessSplittable({ calls, specification }: Source): void {
  if (calls) {
    refuse(
      '--redis splits one question, and iCNF has one for each "a" line',
      'write the clauses of one question as DIMACS, and give its literals with --assume',
    );
  }
  if (goalOf(specification)) {
    refuse(
      '--redis cannot optimize: cubes settle only whether there is a solution',
      'put a bound on the cost in place of the objective',
    );
  }
}

/** Connects first, so that a wrong address shows on an easy problem too. */
async function solveOnCluster(
  source: Source,
  url: string,
  { assume = [], options, run }: SearchSettings,
): Promise<Finding> {
  const { format, specification } = source;
  const tell = (message: string): void => {
    run.eraseProgress();
    notify(message);
  };
  const assumed = await readAssumptions(assume, source);
  const connection = await connect(new RedisAddress(url), tell, run.budget);
  if (connection === undefined) {
    return stoppedEarly(run, format);
  }
  try {
    const crew = new ClusterCrew(connection, tell);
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
    if (step.done) {
      return step.value;
    }
    if (crew.errand !== undefined) {
      return undefined;
    }
    yield;
  }
}
