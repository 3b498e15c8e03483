import type { Work } from '../../base/work.js';
import { CONSTRAINTS_PER_PAUSE, type Written } from './given.js';
import { Words, ZERO } from './words.js';

const HEADER_WITH_TOP = /^\s*p\s+wcnf\s+\d+\s+\d+\s+(\d+)/im;

/** Finds the line and text of each hard clause of a WCNF file. Soft ones conflict with nothing. */
export function* locateInWcnf(lines: readonly string[]): Work<Written[]> {
  const words = new Words(lines);
  const written: Written[] = [];
  words.peek(0);
  const top = HEADER_WITH_TOP.exec(lines.slice(0, words.line).join('\n'))?.[1];
  for (let count = 1; words.peek(0) !== undefined; count++) {
    const { line } = words;
    const clause = takeClause(words);
    const [weight] = clause;
    if (weight === 'h' || (top !== undefined && BigInt(weight) >= BigInt(top))) {
      const part = { list: 'clauses', index: written.length } as const;
      written.push({ parts: [part], origin: { line, text: clause.join(' ') } });
    }
    if (count % CONSTRAINTS_PER_PAUSE === 0) {
      yield;
    }
  }
  return written;
}

/** From the weight to the closing 0, which the last clause may lack. */
function takeClause(words: Words): string[] {
  let last = 1;
  while (!ZERO.test(words.peek(last) ?? '0')) {
    last++;
  }
  return words.take(last + 1);
}
