import { negated } from '../../queries/validity.js';
import { findAnswer } from '../search/find-answer.js';
import type { QuestionFlags } from '../flags/common.js';
import type { Wording } from '../output/answer.js';
import { jsonReport } from '../output/json.js';
import { plainReport } from '../output/plain.js';
import { print } from '../terminal/streams.js';

const WORDING: Wording = {
  sat: { status: 'invalid', headline: 'invalid; a counterexample:' },
  unsat: { status: 'valid', headline: 'valid' },
  core: 'assumptions that suffice',
};

/** Runs `fdsat valid`, which looks for a model of the negation, and gives its exit code. */
export async function valid(path: string, flags: QuestionFlags): Promise<number> {
  const answer = await findAnswer(path, flags, ({ specification }) => negated(specification));
  const report = flags.json ? jsonReport(answer, WORDING) : plainReport(answer, WORDING, flags);
  print(report.text);
  return report.exitCode;
}
