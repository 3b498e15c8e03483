import { lineError, type TextLine } from '../scan/lines.js';

/** In order of precedence, since names may hold the later ones. A space stands for any blanks. */
const SEPARATORS = ['\t', ';', ',', ' '];
/** The soft hyphen, the zero-width space, marks of direction and the word joiner. */
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u2060]/g;

/** The first separator that stands between two cells in some line, outside quotes. */
export function separatorOf(lines: Iterable<TextLine>): string {
  let best = SEPARATORS.length - 1;
  for (const { text } of lines) {
    const bare = text.replace(/"[^"]*"/g, 'q').replace(/[\s,;]+/g, withoutPadding);
    const inner = /[^\s,;](.*[^\s,;])?/s.exec(bare)?.[0] ?? '';
    const found = SEPARATORS.findIndex((separator) => inner.includes(separator));
    if (found !== -1) {
      best = Math.min(best, found);
    }
  }
  return SEPARATORS[best];
}

/** The cells of a line, trimmed and unquoted, without the empty ones at its end. */
export function cellsOf(line: TextLine, separator: string): string[] {
  const text = separator === ' ' ? line.text.replace(/(?<![,;])[,;]+$/, '') : line.text;
  const isSeparator = (character: string): boolean =>
    separator === ' ' ? /\s/.test(character) : character === separator;
  const cells: string[] = [];
  let cell = '';
  let isBlank = true;
  for (let index = 0; index <= text.length; index++) {
    if (index === text.length || isSeparator(text[index])) {
      cells.push(plainName(cell));
      cell = '';
      isBlank = true;
    } else if (text[index] === '"' && isBlank) {
      const end = closingQuote(line, index);
      cell = text.slice(index + 1, end).replaceAll('""', '"');
      isBlank = false;
      index = end;
    } else {
      cell += text[index];
      isBlank &&= /\s/.test(text[index]);
    }
  }
  if (separator.trim() === '') {
    return cells.filter((filled) => filled !== '');
  }
  return cells.slice(0, cells.findLastIndex((filled) => filled !== '') + 1);
}

/** Names that look the same are the same, whatever blanks and invisible marks pasting brought. */
export function plainName(cell: string): string {
  return cell.replace(INVISIBLE, '').replace(/\s+/g, ' ').trim().normalize();
}

/** Blanks beside a comma or a semicolon separate nothing. */
function withoutPadding(gap: string): string {
  return gap.replace(/\s/g, '') || gap;
}

function closingQuote(line: TextLine, opening: number): number {
  let quote = line.text.indexOf('"', opening + 1);
  while (quote !== -1 && line.text[quote + 1] === '"') {
    quote = line.text.indexOf('"', quote + 2);
  }
  if (quote === -1) {
    throw lineError(line, 'a quoted name is not closed on its line');
  }
  return quote;
}
