import { MAX_ATOMS } from '../../base/limits.js';
import { DIGIT_NINE, DIGIT_ZERO, LINE_FEED, MINUS, SPACE } from '../bytes/ascii.js';
import type { Scanner } from '../scan/scanner.js';
import type { Draft } from './draft.js';

/**
 * The fastest path, for CNF as programs write it: a space after each literal, and a line feed after
 * each zero. It stops before anything else. Most of the time that a file of a few megabytes takes
 * goes to waiting for the compiler, which is quick with a loop as small as this one.
 */
export function scanTidyClauses(scanner: Scanner, draft: Draft): void {
  const { bytes, limit } = scanner;
  const { clauses } = draft.problem;
  const { entries } = clauses;
  const literals = entries.items;
  let position = scanner.position;

  while (position < limit) {
    let byte = bytes[position];
    const sign = byte === MINUS ? 1 : 0;
    position += sign;
    const numberStart = position;
    let number = 0;
    byte = bytes[position++];
    while (byte >= DIGIT_ZERO && byte <= DIGIT_NINE && number <= MAX_ATOMS) {
      number = number * 10 + (byte - DIGIT_ZERO);
      byte = bytes[position++];
    }
    if (byte === SPACE && number > 0 && number <= MAX_ATOMS) {
      literals[entries.length++] = ((number - 1) << 1) | sign;
      if (number > draft.variableCount) {
        draft.variableCount = number;
      }
    } else if (byte === LINE_FEED && number === 0 && sign === 0 && position === numberStart + 2) {
      clauses.close();
      scanner.line++;
    } else {
      return;
    }
    scanner.position = position;
  }
}
