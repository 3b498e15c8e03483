import { publicStats } from '../../api/stats.js';
import {
  exitCodeOf,
  modelIn,
  shownVariables,
  valueOf,
  type Answer,
  type Found,
  type Report,
  type Wording,
} from './answer.js';

/** One object on one line. It is made in pieces, since a model may not fit in one string. */
export function jsonReport(answer: Answer, wording: Wording): Report {
  return { text: pieces(answer, wording), exitCode: exitCodeOf(answer) };
}

function* pieces({ verdict, statistics, seconds }: Answer, wording: Wording): Generator<string> {
  const { status } = verdict;
  yield `{"status":"${status === 'sat' || status === 'unsat' ? wording[status].status : status}"`;
  const found = modelIn(verdict);
  if (found?.cost !== undefined) {
    yield `,"cost":${found.cost}`;
  }
  if (found) {
    yield ',"model":{';
    yield* modelMembers(found);
    yield '}';
  }
  if ('reason' in verdict && verdict.reason !== undefined) {
    yield `,"reason":${JSON.stringify(verdict.reason)}`;
  }
  if (verdict.status === 'unsat' && verdict.core) {
    yield `,"core":${JSON.stringify(verdict.core)}`;
  }
  yield `,"stats":${JSON.stringify(publicStats(statistics, seconds))}}\n`;
}

export function* modelMembers(found: Found): Generator<string> {
  const { problem } = found.specification;
  let separator = '';
  for (const variable of found.over ?? shownVariables(problem)) {
    const name = JSON.stringify(problem.names.nameOf(variable));
    yield `${separator}${name}:${JSON.stringify(valueOf(found, variable))}`;
    separator = ',';
  }
}
