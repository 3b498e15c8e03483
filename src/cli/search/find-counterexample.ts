import type { Specification } from '../../problem/specification.js';
import type { Source } from '../../queries/source.js';
import type { QuestionFlags } from '../flags/common.js';
import { printReport, type Wording } from '../output/answer.js';
import { jsonReport } from '../output/json.js';
import { plainReport } from '../output/plain.js';
import { findModel } from './find-model.js';
import { runSearch } from './run-search.js';

/** Prints whether a claim holds, and gives the exit code. The models of `deny` are its counterexamples. */
export async function findCounterexample(
  path: string,
  flags: QuestionFlags,
  wording: Wording,
  deny: (source: Source) => Specification,
): Promise<number> {
  const answer = await runSearch(path, flags, (source, settings) =>
    findModel({ ...source, specification: deny(source) }, settings),
  );
  return printReport(
    flags.json ? jsonReport(answer, wording) : plainReport(answer, wording, flags),
  );
}
