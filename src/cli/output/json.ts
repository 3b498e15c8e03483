import { publicStats } from '../../api/stats.js';
import type { FormatName } from '../../formats/input.js';
import type { Assignment } from '../../problem/variables.js';
import { EXIT_ANSWERED, EXIT_STOPPED } from '../exit-codes.js';
import type { Answer, Report } from './answer.js';

/** One object on one line. It is made in pieces, since a model may not fit in one string. */
export function jsonReport(answer: Answer): Report {
  const exitCode = answer.verdict.status === 'unknown' ? EXIT_STOPPED : EXIT_ANSWERED;
  return { text: pieces(answer), exitCode };
}

function* pieces({ verdict, statistics, seconds }: Answer): Generator<string> {
  yield `{"status":"${verdict.status}"`;
  if (verdict.status === 'sat') {
    yield ',"model":{';
    yield* modelMembers(verdict.assignment, verdict.format);
    yield '}';
  } else if (verdict.status === 'unknown') {
    yield `,"reason":"${verdict.reason}"`;
  } else if (verdict.core) {
    yield `,"core":${JSON.stringify(verdict.core)}`;
  }
  yield `,"stats":${JSON.stringify(publicStats(statistics, seconds))}}\n`;
}

function* modelMembers(assignment: Assignment, format: FormatName): Generator<string> {
  for (let variable = 0; variable < assignment.length; variable++) {
    const value = format === 'fd' ? assignment[variable] : assignment[variable] === 1;
    yield `${variable === 0 ? '' : ','}"${variable + 1}":${value}`;
  }
}
