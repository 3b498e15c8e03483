import type { Specification } from '../../problem/specification.js';
import type { Source } from '../../queries/source.js';
import { findAnswer } from '../find-answer.js';
import type { QuestionFlags } from '../flags.js';
import type { Answer, Report, Wording } from '../output/answer.js';
import { competitionReport } from '../output/competition.js';
import { describeDiagnostic } from '../output/diagnostics.js';
import { jsonReport } from '../output/json.js';
import { plainReport } from '../output/plain.js';
import { print, printError } from '../output/streams.js';

const WORDING: Wording = {
  sat: { status: 'sat', headline: 'satisfiable' },
  unsat: { status: 'unsat', headline: 'unsatisfiable' },
  core: 'conflicting assumptions',
};

/** Runs `fdsat solve`, and gives its exit code. */
export async function solve(path: string, flags: QuestionFlags): Promise<number> {
  const answer = await findAnswer(path, flags, withoutObjective);
  const report = reportOf(answer, flags);
  print(report.text);
  return report.exitCode;
}

function withoutObjective({ specification }: Source): Specification {
  if (specification.objective ?? specification.problem.objective) {
    const message = 'the objective is not optimized, so a solution may not be the best one';
    printError(describeDiagnostic('warning', { message }, 'fdsat'));
    specification.objective = undefined;
    specification.problem.objective = undefined;
  }
  return specification;
}

function reportOf(answer: Answer, flags: QuestionFlags): Report {
  if (flags.json) {
    return jsonReport(answer, WORDING);
  }
  const isForPeople = answer.format === 'fds' || answer.format === 'aiger';
  return isForPeople
    ? plainReport(answer, WORDING, flags)
    : competitionReport(answer, WORDING, flags);
}
