import type { OutputFlags } from '../flags/common.js';
import { harmless } from '../terminal/diagnostics.js';
import type { Answer, Wording } from './answer.js';

export const STOP_NOTES = {
  'time-limit': 'stopped by the time limit',
  'conflict-limit': 'stopped by the conflict limit',
  interrupted: 'interrupted',
};

/** The lines, beside the answer itself, that the flags ask for. */
export function remarksOn(
  answer: Answer,
  wording: Wording,
  { quiet, stats }: OutputFlags,
): string[] {
  const notes = quiet ? [] : notesOn(answer, wording);
  return [...notes, ...(stats ? statisticsTable(answer) : [])].map(harmless);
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
    const separator = verdict.core.some((words) => words.includes(' ')) ? ', ' : ' ';
    lines.push(`${wording.core}: ${verdict.core.join(separator) || 'none'}`);
  }
  return [...lines, ...notes];
}

export function statisticsTable({
  statistics,
  seconds,
}: {
  statistics: object;
  seconds: number;
}): string[] {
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
