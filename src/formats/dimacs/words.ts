import type { Diagnostic } from '../../base/errors.js';
import { MAX_ATOMS } from '../../base/limits.js';
import type { Var } from '../../problem/variables.js';
import { DIGIT_ZERO, isDigit, MINUS, SPACE } from '../bytes/ascii.js';
import { quoted } from '../scan/lines.js';
import type { Scanner } from '../scan/scanner.js';

const LONGEST_NUMERAL = String(MAX_ATOMS).length;

/** Words that DIMACS dialects and slips of the hand bring, with what to say about each. */
const KNOWN_STRAYS: readonly (readonly [RegExp, string])[] = [
  [/^(x(-?\d.*)?|[kg])$/, 'end the clause before it with 0; variables go by their numbers'],
  [/^[<>]\d*$/, 'a count is compared by "<=" or ">="'],
  [/^a$/, 'assumptions start a line, under a "p inccnf" header; quantifiers are not supported'],
  [/^e$/, 'quantifiers are not supported, and edges need a "p edge" header'],
  [/^h$/, 'for weighted CNF, give the format as wcnf'],
  [/^[sv]$/, "this looks like a solver's output, not a problem"],
  [/^-0+$/, 'variables count from 1, and a plain 0 ends the clause'],
  [/^[−–—]\d/, 'write the minus sign as the ASCII "-"'],
  [/^-\d+(!?=|≠)/, 'negate a finite-domain literal as in 1!=2'],
  [/^\d+(!?=|≠)-/, 'values count from 0'],
  [/^(\d+(!?=|≠)|(!?=|≠)\d*)$/, 'write a finite-domain literal without blanks, as in 1=2'],
  [/^(#|\/\/)/, 'a comment starts with "c"'],
  [/^-?\d+[,;]/, 'separate literals with blanks'],
  [/[\p{Cc}\uFFFD]/u, 'the input may be binary, damaged, or in another encoding than UTF-8'],
];

export function unexpectedWord(word: string, usualHint: string): Diagnostic {
  const hint = KNOWN_STRAYS.find(([pattern]) => pattern.test(word))?.[1] ?? usualHint;
  return { message: `expected a literal, but found ${quoted(word)}`, hint };
}

/** Among a clause's literals, only a plain `c` should count: `c3` is more likely a slip there. */
export function mayOpenComment(word: string): boolean {
  return word.startsWith('c') || word === 'C';
}

/** Takes a well-formed literal or zero straight from the bytes, if one comes next. */
export function scanNumber(scanner: Scanner): number | undefined {
  const { bytes, position } = scanner;
  const isNegated = bytes[position] === MINUS;
  const start = isNegated ? position + 1 : position;
  let end = start;
  let number = 0;
  while (isDigit(bytes[end]) && end - start < LONGEST_NUMERAL) {
    number = 10 * number + bytes[end++] - DIGIT_ZERO;
  }
  const isWhole = scanner.hasMore && end > start && bytes[end] <= SPACE;
  if (!isWhole || number > MAX_ATOMS || (isNegated && number === 0)) {
    return undefined;
  }
  scanner.position = bytes[end] === SPACE ? end + 1 : end;
  return isNegated ? -number : number;
}

/** The literal or zero that a word spells, if it does. */
export function numberNamed(word: string, scanner: Scanner): number | undefined {
  if (/^0+$/.test(word)) {
    return 0;
  }
  const [, sign, numeral] = /^([-+]?)(\d+)$/.exec(word) ?? [];
  if (numeral === undefined) {
    return undefined;
  }
  const number = variableNamed(numeral, scanner) + 1;
  return sign === '-' ? -number : number;
}

/** The variable that a numeral stands for. */
export function variableNamed(numeral: string, scanner: Scanner): Var {
  const number = Number(numeral);
  if (number === 0) {
    throw scanner.error('there is no variable 0', 'variables count from 1');
  }
  if (number > MAX_ATOMS) {
    throw scanner.error(`variable ${numeral} is past the limit of ${MAX_ATOMS} variables`);
  }
  return number - 1;
}
