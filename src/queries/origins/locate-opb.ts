import type { Work } from '../../base/work.js';
import { OpbReader } from '../../formats/opb/reader.js';
import {
  CONSTRAINTS_PER_PAUSE,
  type ListName,
  type Origin,
  type Part,
  type Written,
} from './given.js';

const DIVIDER = '_statement^divider_';
/** Reads as one clause and one sum. */
const DIVIDERS = `${DIVIDER} >= 1; +1 ${DIVIDER} +1 ${DIVIDER} >= 2;`;

/**
 * Finds the line and text of each constraint of an OPB file. The reader makes up to two clauses or
 * sums of each. To learn which, it reads the statements again with dividers between them.
 */
export function* locateInOpb(lines: readonly string[]): Work<Written[]> {
  const reader = new OpbReader();
  const encoder = new TextEncoder();
  const origins: Origin[] = [];
  reader.write(encoder.encode('* #variable= 0\n'));
  for (const origin of statementsOf(lines)) {
    reader.write(encoder.encode(`${origin.text.replace(/;?$/, ';')} ${DIVIDERS}\n`));
    if (origins.push(origin) % CONSTRAINTS_PER_PAUSE === 0) {
      yield;
    }
  }
  const { clauses, atLeasts, names, variables } = reader.end().problem;
  const divider = variables.equals(names.find(DIVIDER) ?? 0, 1);
  const lists = [
    { list: 'clauses', firstOf: (at: number) => clauses.view(at).at(0), next: 0 },
    { list: 'atLeasts', firstOf: (at: number) => atLeasts[at].literals[0], next: 0 },
  ] satisfies { list: ListName; firstOf: unknown; next: number }[];
  return origins.map((origin, dividersPassed) => {
    const parts: Part[] = [];
    for (const cursor of lists) {
      for (; cursor.firstOf(cursor.next) !== divider; cursor.next++) {
        parts.push({ list: cursor.list, index: cursor.next - dividersPassed });
      }
      cursor.next++;
    }
    return { parts, origin };
  });
}

function* statementsOf(lines: readonly string[]): Generator<{ line: number; text: string }> {
  let open: { line: number; text: string } | undefined;
  for (const [index, line] of lines.entries()) {
    for (const piece of line.replaceAll('\x1a', '').split(/(?<=;)/)) {
      const text = piece.trim();
      if (text.startsWith('*')) {
        break;
      }
      if (text !== '') {
        open = open ? { ...open, text: `${open.text} ${text}` } : { line: index + 1, text };
      }
      if (open && text.endsWith(';')) {
        yield open;
        open = undefined;
      }
    }
  }
  if (open) {
    yield open;
  }
}
