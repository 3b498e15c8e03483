import type { OutputFlags } from '../flags/common.js';
import { COMPETITION_EXIT_CODES } from '../terminal/exit-codes.js';
import { asLines, harmless } from '../terminal/harmless.js';
import {
  modelIn,
  shownVariables,
  type Answer,
  type Found,
  type Report,
  type Wording,
} from './answer.js';
import { remarksOn } from './remarks.js';

const STATUS_WORDS = {
  sat: 'SATISFIABLE',
  unsat: 'UNSATISFIABLE',
  optimal: 'OPTIMUM FOUND',
  unknown: 'UNKNOWN',
};
const LINE_WIDTH = 78;

/** The SAT competition's format: `c` comments, one `s` line, and the model on `v` lines. */
export function competitionReport(answer: Answer, wording: Wording, flags: OutputFlags): Report {
  const text = lines(answer, remarksOn(answer, wording, flags));
  return { text, exitCode: COMPETITION_EXIT_CODES[statusOf(answer)] };
}

/** By the competitions' rules, a model that may not be the best counts as "satisfiable". */
function statusOf({ verdict }: Answer): keyof typeof STATUS_WORDS {
  return verdict.status === 'unknown' && verdict.best ? 'sat' : verdict.status;
}

function* lines(answer: Answer, comments: readonly string[]): Generator<string> {
  yield* asLines(comments.map((comment) => `c ${comment}`));
  yield `s ${STATUS_WORDS[statusOf(answer)]}\n`;
  const found = modelIn(answer.verdict);
  if (found) {
    yield* answer.format === 'wcnf' ? bitLine(found) : valueLines(found, answer.format);
  }
}

function* bitLine({ specification, assignment }: Found): Generator<string> {
  yield 'v ';
  for (const variable of shownVariables(specification.problem)) {
    yield String(assignment[variable]);
  }
  yield '\n';
}

function* valueLines(found: Found, format: Answer['format']): Generator<string> {
  const { problem } = found.specification;
  let line = 'v';
  for (const variable of shownVariables(problem)) {
    const name = format === 'opb' ? harmless(problem.names.nameOf(variable)) : `${variable + 1}`;
    const word = spell(name, found.assignment[variable], format);
    if (line.length + word.length >= LINE_WIDTH) {
      yield `${line}\n`;
      line = 'v';
    }
    line += ` ${word}`;
  }
  yield format === 'opb' ? `${line}\n` : `${line} 0\n`;
}

function spell(name: string, value: number, format: Answer['format']): string {
  if (format === 'fd') {
    return `${name}=${value}`;
  }
  return value === 1 ? name : `-${name}`;
}
