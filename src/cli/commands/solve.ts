import { goalOf } from '../../queries/optimize/goal.js';
import { findModel, runSearch, type Search } from '../search/find-answer.js';
import type { QuestionFlags } from '../flags/common.js';
import { isForPeople, type Answer, type Report, type Wording } from '../output/answer.js';
import { competitionReport } from '../output/competition.js';
import { jsonReport } from '../output/json.js';
import { plainReport } from '../output/plain.js';
import { print } from '../terminal/streams.js';
import type { ThreadFlags } from '../flags/threads.js';
import type { ClusterFlags } from '../flags/cluster.js';

const WORDING: Wording = {
  sat: { status: 'sat', headline: 'satisfiable' },
  unsat: { status: 'unsat', headline: 'unsatisfiable' },
  core: 'conflicting assumptions',
};

type SolveFlags = QuestionFlags & ThreadFlags & ClusterFlags;

/** Runs `fdsat solve`, and gives its exit code. */
export async function solve(path: string, flags: SolveFlags): Promise<number> {
  const show = (answer: Answer): number => {
    const report = reportOf(answer, flags);
    print(report.text);
    return report.exitCode;
  };
  const search = (await parallelSearch(path, flags)) ?? plainSearch(flags, show);
  return show(await runSearch(path, { ...flags, answersCalls: true }, search));
}

/** Gives undefined, and loads nothing, unless a flag asks for more than this thread. */
async function parallelSearch(path: string, flags: SolveFlags): Promise<Search | undefined> {
  if ((flags.redis ?? flags.writeCubes ?? flags.cubeCount) !== undefined) {
    const { searchElsewhere } = await import('../search/solve-elsewhere.js');
    return searchElsewhere(flags, path);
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
