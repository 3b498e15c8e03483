import { lineError, type TextLine } from '../scan/lines.js';

/** Stands for any blanks. */
export const BLANKS = ' ';
export const TAB = '\t';
/** In order of precedence, since names may hold the later ones. */
const SEPARATORS = [TAB, ';', ',', BLANKS];
/** The soft hyphen, the zero-width space, marks of direction and the word joiner. */
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u2060]/g;
const PLAIN_WORD = /^[!-~]*$/;

/** How a line falls into cells. */
export interface Layout {
  readonly separator: string;
  /** Whether separators also align the cells, so that there is no empty cell between two of them. */
  readonly isAligned: boolean;
}

/** Takes the first separator that stands between two cells in some line, outside quotes. */
export function layoutOf(lines: Iterable<TextLine>): Layout {
  let best = SEPARATORS.length - 1;
  for (const { text } of lines) {
    const holdsBetter = SEPARATORS.some((other, rank) => rank < best && text.includes(other));
    if (holdsBetter) {
      best = Math.min(best, rankOfSeparator(text));
    }
  }
  const separator = SEPARATORS[best];
  return { separator, isAligned: separator === BLANKS || separator === TAB };
}

/** The cells of a line, trimmed and unquoted, without the empty ones at its end. */
export function cellsOf(line: TextLine, { separator, isAligned }: Layout): string[] {
  const text = separator === BLANKS ? line.text.replace(/(?<![\s,;])[\s,;]+$/, '') : line.untrimmed;
  const pieces = text.includes('"')
    ? splitOutsideQuotes(text, separator, line)
    : text.split(separator === BLANKS ? /\s/ : separator);
  const cells = pieces.map(plainName);
  if (isAligned) {
    return cells.filter((cell) => cell !== '');
  }
  return cells.slice(0, cells.findLastIndex((cell) => cell !== '') + 1);
}

/** Names that look the same are the same, whatever blanks and invisible marks pasting brought. */
export function plainName(cell: string): string {
  if (PLAIN_WORD.test(cell)) {
    return cell;
  }
  return cell.replace(INVISIBLE, '').replace(/\s+/g, ' ').trim().normalize();
}

function rankOfSeparator(text: string): number {
  const bare = text.replace(/"[^"]*"/g, 'q').replace(/[\s,;]+/g, withoutPadding);
  const inner = /[^\s,;](.*[^\s,;])?/s.exec(bare)?.[0] ?? '';
  return SEPARATORS.findIndex((separator) => separator === BLANKS || inner.includes(separator));
}

/** Blanks beside a comma or a semicolon separate nothing. */
function withoutPadding(gap: string): string {
  return gap.replace(/\s/g, '') || gap;
}

function splitOutsideQuotes(text: string, separator: string, line: TextLine): string[] {
  const cells: string[] = [];
  let cell = '';
  let state: 'blank' | 'bare' | 'quoted' = 'blank';
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    const isBlank = /\s/.test(character);
    if (separator === BLANKS ? isBlank : character === separator) {
      cells.push(cell);
      cell = '';
      state = 'blank';
    } else if (character === '"' && state === 'blank') {
      const end = closingQuote(text, index, line);
      cell = text.slice(index + 1, end).replaceAll('""', '"');
      state = 'quoted';
      index = end;
    } else if (state !== 'quoted') {
      cell += character;
      state = isBlank ? state : 'bare';
    } else if (plainName(character) !== '') {
      const hint = 'use one separator throughout, and write a quote inside a name as ""';
      throw lineError(line, 'a quoted name is followed by other text than the separator', hint);
    }
  }
  return [...cells, cell];
}

function closingQuote(text: string, opening: number, line: TextLine): number {
  let quote = text.indexOf('"', opening + 1);
  while (quote !== -1 && text[quote + 1] === '"') {
    quote = text.indexOf('"', quote + 2);
  }
  if (quote === -1) {
    throw lineError(line, 'a quoted name is not closed on its line');
  }
  return quote;
}
