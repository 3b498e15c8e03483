import type { OutputFlags } from '../flags/common.js';
import type { Answer, Wording } from './answer.js';

export const STOP_NOTES = {
  'time-limit': 'stopped by the time limit',
  'conflict-limit': 'stopped by the conflict limit',
  interrupted: 'interrupted',
};

/** Counters of any kind, and the time. */
interface Spent {
  readonly statistics: object;
  readonly seconds: number;
}

/** The lines, beside an answer itself, that the flags ask for. */
export function remarks(notes: readonly string[], spent: Spent, flags: OutputFlags): string[] {
  return [...(flags.quiet ? [] : notes), ...(flags.stats ? statisticsTable(spent) : [])];
}

export function remarksOn(answer: Answer, wording: Wording, flags: OutputFlags): string[] {
  return remarks(notesOn(answer, wording), answer, flags);
}

/** The assumptions in the user's words, so that they can be given to `--assume` again. */
export function spellCore(core: readonly string[]): string {
  const separator = core.some((words) => words.includes(' ')) ? ', ' : ' ';
  return core.join(separator) || 'none';
}

function notesOn({ verdict, notes }: Answer, wording: Wording): readonly string[] {
  if (verdict.status === 'unknown') {
    return [STOP_NOTES[verdict.reason], ...notes];
  }
  if (verdict.status !== 'unsat') {
    return notes;
  }
  const lines = verdict.reason === undefined ? [] : [verdict.reason];
  if (verdict.core) {
    lines.push(`${wording.core}: ${spellCore(verdict.core)}`);
  }
  return [...lines, ...notes];
}

function statisticsTable({ statistics, seconds }: Spent): string[] {
  return countsTable(Object.entries({ ...statistics, seconds: seconds.toFixed(3) }));
}

/** A line for each entry: its name in words, and its count aligned to the right. */
export function countsTable(entries: readonly (readonly [string, number | string])[]): string[] {
  const rows = entries.map(([name, count]) => [
    name.replace(/[A-Z]/g, ' $&').toLowerCase(),
    String(count),
  ]);
  const width = Math.max(...rows.map(([name, count]) => name.length + count.length));
  return rows.map(([name, count]) => `${name}  ${count.padStart(width - name.length)}`);
}
