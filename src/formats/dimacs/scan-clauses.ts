import { MAX_ATOMS } from '../../base/limits.js';
import { BOOLEAN_SIZE } from '../../problem/variables.js';
import {
  CARRIAGE_RETURN,
  DIGIT_NINE,
  DIGIT_ZERO,
  EQUALS_SIGN,
  EXCLAMATION_MARK,
  LINE_FEED,
  MINUS,
  SPACE,
  TAB,
} from '../bytes/ascii.js';
import type { Scanner } from '../scan/scanner.js';
import { PLAIN } from './domains.js';
import type { Draft } from './draft.js';

/** Any number of this many digits fits in 31 bits. */
const MOST_DIGITS = 9;
/** The UTF-8 bytes of `≠`. */
const NOT_EQUAL_FIRST = 0xe2;
const NOT_EQUAL_SECOND = 0x89;
const NOT_EQUAL_THIRD = 0xa0;

/**
 * The fast path: reads well-formed literals and zeros straight from the bytes, and stops before the
 * first word that is anything else. The caller has made room for every literal in the window.
 */
export function scanClauses(scanner: Scanner, draft: Draft): void {
  const { bytes, limit } = scanner;
  const { clauses } = draft.problem;
  const { entries } = clauses;
  const literals = entries.items;
  const { ceilings, values } = draft.domains;
  let position = scanner.position;
  let length = entries.length;
  let clauseStart = clauses.start(clauses.count);

  // Fields are updated as they change: V8 would drop the compiled loop at unvisited code after it.
  while (position < limit) {
    let byte = bytes[position];
    if (byte <= SPACE) {
      if (byte === LINE_FEED || byte === CARRIAGE_RETURN) {
        if (byte === CARRIAGE_RETURN && bytes[position + 1] === LINE_FEED) {
          position++;
        }
        scanner.line++;
        if (length > clauseStart) {
          draft.endLine();
        }
      } else if (byte !== SPACE && byte !== TAB) {
        return;
      }
      scanner.position = ++position;
      continue;
    }

    let sign = byte === MINUS ? 1 : 0;
    position += sign;
    const numberStart = position;
    let number = 0;
    byte = bytes[position];
    while (byte >= DIGIT_ZERO && byte <= DIGIT_NINE) {
      number = (number * 10 + (byte - DIGIT_ZERO)) | 0;
      byte = bytes[++position];
    }
    if (position === numberStart || position - numberStart > MOST_DIGITS || number > MAX_ATOMS) {
      return;
    }
    const variable = number - 1;

    let value = PLAIN;
    if (byte > SPACE) {
      if (sign === 1 || number === 0 || variable >= ceilings.length) {
        return;
      }
      if (byte === EQUALS_SIGN) {
        position += 1;
      } else if (byte === EXCLAMATION_MARK && bytes[position + 1] === EQUALS_SIGN) {
        position += 2;
        sign = 1;
      } else if (byte === NOT_EQUAL_FIRST && endsNotEqual(bytes, position)) {
        position += 3;
        sign = 1;
      } else {
        return;
      }
      const valueStart = position;
      value = 0;
      byte = bytes[position];
      while (byte >= DIGIT_ZERO && byte <= DIGIT_NINE) {
        value = (value * 10 + (byte - DIGIT_ZERO)) | 0;
        byte = bytes[++position];
      }
      const digits = position - valueStart;
      if (digits === 0 || digits > MOST_DIGITS || value >= ceilings[variable]) {
        return;
      }
    }
    if (byte === SPACE) {
      position++;
    } else if (byte !== LINE_FEED && byte !== CARRIAGE_RETURN && byte !== TAB) {
      return;
    }

    if (number === 0) {
      if (sign === 1) {
        return;
      }
      clauses.close();
      clauseStart = length;
    } else {
      if (value !== PLAIN) {
        values[length] = value - PLAIN;
      } else if (variable < ceilings.length && ceilings[variable] !== BOOLEAN_SIZE) {
        return;
      }
      literals[length] = (variable << 1) | sign;
      entries.length = ++length;
      if (number > draft.variableCount) {
        draft.variableCount = number;
      }
    }
    scanner.position = position;
  }
}

function endsNotEqual(bytes: Uint8Array, position: number): boolean {
  return bytes[position + 1] === NOT_EQUAL_SECOND && bytes[position + 2] === NOT_EQUAL_THIRD;
}
