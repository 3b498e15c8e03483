import { COLON, EQUALS_SIGN, isDigit, SPACE } from '../bytes/ascii.js';
import type { Scanner } from '../scan/scanner.js';

/** Fits in the scanner's margin. */
const LONGEST_TOKEN = 200;
const SIGNS = '+-*~;<>=,()#';
/** By byte. */
const IS_SIGN = Array.from({ length: 256 }, (_, byte) => SIGNS.includes(String.fromCharCode(byte)));
/** The rest of `1e6`, `1e+06` or `1_000`, which would pass for a variable. */
const NUMBER_TAIL = /^([eE][-+]?|_)\d/;

/** Reads a sign, a relation, a run of digits, or a name with any colon after it. */
export function readToken(scanner: Scanner): string {
  const { bytes, position: start } = scanner;
  const end = endOfToken(scanner);
  const token = scanner.takeWord(end);
  if (end - start > LONGEST_TOKEN) {
    throw scanner.error(`a name or number is past the limit of ${LONGEST_TOKEN} bytes`);
  }
  if (isDigit(bytes[start]) && hasNumberTail(bytes, end)) {
    throw scanner.error(
      'this could be one number, or a coefficient and a variable',
      'write a number in plain digits, and put a blank before a variable',
    );
  }
  return token;
}

function endOfToken(scanner: Scanner): number {
  const { bytes, position: start } = scanner;
  let end = start + 1;
  if (IS_SIGN[bytes[start]]) {
    const isRelation =
      bytes[end] === EQUALS_SIGN && '<>'.includes(String.fromCharCode(bytes[start]));
    return isRelation ? end + 1 : end;
  }
  const isNumber = isDigit(bytes[start]);
  while (
    end - start <= LONGEST_TOKEN &&
    (isNumber ? isDigit(bytes[end]) : continuesName(scanner, end))
  ) {
    end++;
  }
  return end;
}

function continuesName(scanner: Scanner, place: number): boolean {
  const { bytes } = scanner;
  const isBlank = bytes[place] <= SPACE || scanner.blankWidth(place) > 0;
  return !isBlank && !IS_SIGN[bytes[place]] && bytes[place - 1] !== COLON;
}

function hasNumberTail(bytes: Uint8Array, end: number): boolean {
  const runsOn = bytes[end] > SPACE && !IS_SIGN[bytes[end]];
  return runsOn && NUMBER_TAIL.test(String.fromCharCode(...bytes.subarray(end, end + 3)));
}
