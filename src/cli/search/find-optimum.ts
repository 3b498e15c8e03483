import type { Goal } from '../../queries/optimize/goal.js';
import { Optimization } from '../../queries/optimize/optimization.js';
import { Reasoner } from '../../queries/solve/reasoner.js';
import type { Source } from '../../queries/source.js';
import type { OutputFlags } from '../flags/common.js';
import { readAssumptions } from '../input/assumptions.js';
import { announceCost } from '../output/costs.js';
import { describeProgress } from '../output/progress.js';
import { verdictOf } from './find-model.js';
import type { Finding, SearchSettings } from './run-search.js';

/** Searches for a best model, and tells of each better one on the way. */
export async function findOptimum(
  source: Source,
  goal: Goal,
  { assume = [], options, run, proof }: SearchSettings,
  flags: OutputFlags,
): Promise<Finding> {
  const { specification, format } = source;
  const assumed = await readAssumptions(assume, source);
  const optimization = new Optimization(new Reasoner(specification, options), {
    goal,
    assumed: [...assumed.keys()],
    prover: proof?.prover(false),
    onBetter: ({ cost }) => {
      run.eraseProgress();
      announceCost(cost, format, flags);
    },
  });
  const outcome = await run.finish(optimization.run(run.budget), () => {
    const { best, statistics } = optimization;
    return `${best ? `cost ${best.cost}  ` : ''}${describeProgress(statistics)}`;
  });
  const known = { statistics: optimization.statistics, format };
  switch (outcome.status) {
    case 'optimal':
      return { ...known, verdict: { ...outcome, specification } };
    case 'unsat':
      return { ...known, verdict: verdictOf(outcome, specification, assumed) };
    case 'unknown':
      return {
        ...known,
        verdict: { ...outcome, best: outcome.best && { ...outcome.best, specification } },
      };
  }
}
