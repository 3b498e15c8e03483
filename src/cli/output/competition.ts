import type { FormatName } from '../../formats/input.js';
import type { Assignment } from '../../problem/variables.js';
import { COMPETITION_EXIT_CODES } from '../exit-codes.js';
import type { OutputFlags } from '../flags.js';
import type { Answer, Report } from './answer.js';
import { harmless } from './diagnostics.js';

const STATUS_WORDS = { sat: 'SATISFIABLE', unsat: 'UNSATISFIABLE', unknown: 'UNKNOWN' };
const STOP_NOTES = {
  'time-limit': 'stopped by the time limit',
  'conflict-limit': 'stopped by the conflict limit',
  interrupted: 'interrupted',
};
const LINE_WIDTH = 78;

/** The SAT competition's format: `c` comments, one `s` line, and the model on `v` lines. */
export function competitionReport(answer: Answer, flags: OutputFlags): Report {
  return { text: lines(answer, flags), exitCode: COMPETITION_EXIT_CODES[answer.verdict.status] };
}

function* lines(answer: Answer, { quiet, stats }: OutputFlags): Generator<string> {
  const { verdict } = answer;
  const comments = [...(quiet ? [] : remarks(answer)), ...(stats ? statisticsTable(answer) : [])];
  yield* comments.map((comment) => `c ${harmless(comment)}\n`);
  yield `s ${STATUS_WORDS[verdict.status]}\n`;
  if (verdict.status === 'sat') {
    yield* valueLines(verdict.assignment, verdict.format);
  }
}

function remarks({ verdict, notes }: Answer): readonly string[] {
  if (verdict.status === 'unknown') {
    return [STOP_NOTES[verdict.reason], ...notes];
  }
  if (verdict.status === 'unsat' && verdict.core) {
    return [`conflicting assumptions: ${verdict.core.join(' ') || 'none'}`, ...notes];
  }
  return notes;
}

function statisticsTable({ statistics, seconds }: Answer): string[] {
  const rows = Object.entries({ ...statistics, seconds: seconds.toFixed(3) }).map(
    ([name, count]) => [name.replace(/[A-Z]/g, ' $&').toLowerCase(), String(count)],
  );
  const width = Math.max(...rows.map(([name, count]) => name.length + count.length));
  return rows.map(([name, count]) => `${name}  ${count.padStart(width - name.length)}`);
}

function* valueLines(assignment: Assignment, format: FormatName): Generator<string> {
  let line = 'v';
  for (let variable = 0; variable < assignment.length; variable++) {
    const word = spell(variable + 1, assignment[variable], format);
    if (line.length + word.length >= LINE_WIDTH) {
      yield `${line}\n`;
      line = 'v';
    }
    line += ` ${word}`;
  }
  yield `${line} 0\n`;
}

function spell(number: number, value: number, format: FormatName): string {
  if (format === 'fd') {
    return `${number}=${value}`;
  }
  return value === 1 ? `${number}` : `-${number}`;
}
