import { InputError, type SourceLocation } from '../base/errors.js';
import { isLineBreak } from './ascii.js';

const LONGEST_EXCERPT = 160;

/** Ends text files from DOS. */
export const CONTROL_Z = '\x1a';

/** Made on first use, since that is slow. */
let utf8: InstanceType<typeof TextDecoder> | undefined;

export interface TextLine {
  /** Without blanks at either end. */
  readonly text: string;
  readonly number: number;
}

/** Decodes UTF-8, with line feeds for line breaks and no DOS end mark. */
export function decodeText(bytes: Uint8Array): string {
  const text = decodeUtf8(bytes) ?? decodeByLine(bytes);
  return (text.endsWith(CONTROL_Z) ? text.slice(0, -1) : text).replace(/\r\n?/g, '\n');
}

/** The lines of decoded text that are not blank. */
export function* linesOf(text: string): Generator<TextLine> {
  let number = 1;
  for (let start = 0; start < text.length; number++) {
    const lineFeed = text.indexOf('\n', start);
    const end = lineFeed === -1 ? text.length : lineFeed;
    const line = text.slice(start, end).trim();
    if (line !== '') {
      yield { text: line, number };
    }
    start = end + 1;
  }
}

export function locateLine({ text, number }: TextLine): SourceLocation {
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

function decodeUtf8(bytes: Uint8Array): string | undefined {
  const text = (utf8 ??= new TextDecoder()).decode(bytes);
  return text.includes('\uFFFD') && !isUtf8(bytes) ? undefined : text;
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Only lines that are no UTF-8 count as Windows-1252, so a legacy comment spoils no other line. */
function decodeByLine(bytes: Uint8Array): string {
  const legacy = new TextDecoder('windows-1252');
  const lines: string[] = [];
  let start = 0;
  for (let end = 1; end <= bytes.length; end++) {
    if (end === bytes.length || isLineBreak(bytes[end - 1])) {
      const line = bytes.subarray(start, end);
      lines.push(decodeUtf8(line) ?? legacy.decode(line));
      start = end;
    }
  }
  return lines.join('');
}
