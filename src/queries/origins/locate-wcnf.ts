import type { Work } from '../../base/work.js';
import { SUSPECTS_PER_PAUSE, type Suspect } from '../conflict/suspects.js';
import { Words, ZERO } from './words.js';

const HEADER_WITH_TOP = /^\s*p\s+wcnf\s+\d+\s+\d+\s+(\d+)/im;

/** Finds the line and text of each hard clause of a WCNF file. Soft ones conflict with nothing. */
export function* locateInWcnf(lines: readonly string[]): Work<Suspect[]> {
  const words = new Words(lines);
  const suspects: Suspect[] = [];
  words.peek(0);
  const top = HEADER_WITH_TOP.exec(lines.slice(0, words.line).join('\n'))?.[1];
  for (let count = 1; words.peek(0) !== undefined; count++) {
    const { line } = words;
    const clause = takeClause(words);
    const [weight] = clause;
    if (weight === 'h' || (top !== undefined && BigInt(weight) >= BigInt(top))) {
      const part = { list: 'clauses', index: suspects.length } as const;
      suspects.push({ parts: [part], origin: { line, text: clause.join(' ') } });
    }
    if (count % SUSPECTS_PER_PAUSE === 0) {
      yield;
    }
  }
  return suspects;
}

/** From the weight to the closing 0, which the last clause may lack. */
function takeClause(words: Words): string[] {
  let last = 1;
  while (!ZERO.test(words.peek(last) ?? '0')) {
    last++;
  }
  return words.take(last + 1);
}
