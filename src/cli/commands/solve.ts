import { goalOf } from '../../queries/optimize/goal.js';
import type { QuestionFlags } from '../flags/common.js';
import type { SolveFlags } from '../flags/solve.js';
import {
  isForPeople,
  printReport,
  type Answer,
  type Report,
  type Wording,
} from '../output/answer.js';
import { competitionReport } from '../output/competition.js';
import { jsonReport } from '../output/json.js';
import { plainReport } from '../output/plain.js';
import { findModel } from '../search/find-model.js';
import { runSearch, type Search } from '../search/run-search.js';

const WORDING: Wording = {
  sat: { status: 'sat', headline: 'satisfiable' },
  unsat: { status: 'unsat', headline: 'unsatisfiable' },
  core: 'conflicting assumptions',
};

/** Runs `fdsat solve`, and gives its exit code. */
export async function solve(path: string, flags: SolveFlags): Promise<number> {
  const show = (answer: Answer): number => printReport(reportOf(answer, flags));
  const search = (await parallelSearch(flags)) ?? plainSearch(flags, show);
  return show(await runSearch(path, { ...flags, answersCalls: true }, search));
}

/** Gives undefined, and loads nothing, unless a flag asks for more than this thread. */
async function parallelSearch(flags: SolveFlags): Promise<Search | undefined> {
  if (flags.redis !== undefined) {
    const { searchOnCluster } = await import('../search/solve-on-cluster.js');
    return searchOnCluster(flags.redis, flags);
  }
  if (flags.threads || flags.cubes || flags.bestFirst || flags.historyMap) {
    const { searchOnThreads } = await import('../search/solve-on-threads.js');
    return searchOnThreads(flags);
  }
  return undefined;
}

function plainSearch(flags: QuestionFlags, show: (answer: Answer) => number): Search {
  return async (source, settings) => {
    if (source.calls) {
      const { answerCalls } = await import('../search/answer-calls.js');
      return answerCalls(source, source.calls, settings, show);
    }
    const goal = goalOf(source.specification);
    if (goal) {
      const { findOptimum } = await import('../search/find-optimum.js');
      return findOptimum(source, goal, settings, flags);
    }
    return findModel(source, settings);
  };
}

function reportOf(answer: Answer, flags: QuestionFlags): Report {
  if (flags.json) {
    return jsonReport(answer, WORDING);
  }
  return isForPeople(answer.format)
    ? plainReport(answer, WORDING, flags)
    : competitionReport(answer, WORDING, flags);
}
