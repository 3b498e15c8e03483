import { InputError, type SourceLocation } from '../../base/errors.js';

const LONGEST_EXCERPT = 160;

export interface TextLine {
  /** Without blanks at either end. */
  readonly text: string;
  readonly untrimmed: string;
  readonly number: number;
}

/** The lines of decoded text that are not blank. */
export function* linesOf(text: string): Generator<TextLine> {
  let number = 1;
  for (let start = 0; start < text.length; number++) {
    const lineFeed = text.indexOf('\n', start);
    const end = lineFeed === -1 ? text.length : lineFeed;
    const untrimmed = text.slice(start, end);
    const trimmed = untrimmed.trim();
    if (trimmed !== '') {
      yield { text: trimmed, untrimmed, number };
    }
    start = end + 1;
  }
}

export function locateLine({ text, number }: Pick<TextLine, 'text' | 'number'>): SourceLocation {
  return { line: number, column: 1, excerpt: text.slice(0, LONGEST_EXCERPT) };
}

export function lineError(line: TextLine, message: string, hint?: string): InputError {
  return new InputError({ message, hint, location: locateLine(line) });
}

export function quoted(word: string): string {
  return `"${word.replace(/[\p{Cc}\p{Cf}]/gu, '\uFFFD')}"`;
}

export function isNumeral(word: string): boolean {
  return /^\d+$/.test(word);
}
