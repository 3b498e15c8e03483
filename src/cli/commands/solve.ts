import { goalOf } from '../../queries/optimize/goal.js';
import { findModel, runSearch } from '../find-answer.js';
import type { QuestionFlags } from '../flags.js';
import { isForPeople, type Answer, type Report, type Wording } from '../output/answer.js';
import { competitionReport } from '../output/competition.js';
import { jsonReport } from '../output/json.js';
import { plainReport } from '../output/plain.js';
import { print } from '../output/streams.js';

const WORDING: Wording = {
  sat: { status: 'sat', headline: 'satisfiable' },
  unsat: { status: 'unsat', headline: 'unsatisfiable' },
  core: 'conflicting assumptions',
};

/** Runs `fdsat solve`, and gives its exit code. */
export async function solve(path: string, flags: QuestionFlags): Promise<number> {
  const show = (answer: Answer): number => {
    const report = reportOf(answer, flags);
    print(report.text);
    return report.exitCode;
  };
  const answer = await runSearch(
    path,
    { ...flags, answersCalls: true },
    async (source, settings) => {
      if (source.calls) {
        const { answerCalls } = await import('../answer-calls.js');
        return answerCalls(source, source.calls, settings, show);
      }
      const goal = goalOf(source.specification);
      if (goal) {
        const { findOptimum } = await import('../find-optimum.js');
        return findOptimum(source, goal, settings, flags);
      }
      return findModel(source, settings);
    },
  );
  return show(answer);
}

function reportOf(answer: Answer, flags: QuestionFlags): Report {
  if (flags.json) {
    return jsonReport(answer, WORDING);
  }
  return isForPeople(answer.format)
    ? plainReport(answer, WORDING, flags)
    : competitionReport(answer, WORDING, flags);
}
