import { InputError, type Diagnostic, type SourceLocation } from '../base/errors.js';

/** The characters that end a line, for use in a character class. Word writes the vertical tab. */
export const LINE_ENDS = '\\n\\r\\v\\u0085\\u2028\\u2029';

export const ASCII_COUNT = 128;

const EXCERPT_REACH = 60;
const BYTE_ORDER_MARK = '\ufeff';

/** Throws an error whose place, if it has one, the caller adds. */
export function refuse(message: string, hint?: string): never {
  throw new InputError(hint === undefined ? { message } : { message, hint });
}

/** A text, and the lines and columns of its offsets. */
export class Source {
  readonly text: string;
  /** Found only as far as they are asked for, so that no one call takes long. */
  private readonly lineStarts = [0];
  private readonly lineEnd = new RegExp(`\\r\\n|[${LINE_ENDS}]`, 'g');

  constructor(text: string) {
    this.text = text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text;
  }

  lineAt(offset: number): number {
    const starts = this.startsUpTo(offset);
    let low = 0;
    let high = starts.length;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= offset) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low + 1;
  }

  diagnose(offset: number, message: string, hint?: string): Diagnostic {
    const location = this.locate(offset);
    return hint === undefined ? { message, location } : { message, location, hint };
  }

  fail(offset: number, message: string, hint?: string): never {
    throw new InputError(this.diagnose(offset, message, hint));
  }

  /** Gives a place to an input error that has none. Anything else is returned as it is. */
  place(error: unknown, offset: number, circumstance = ''): unknown {
    if (!(error instanceof InputError) || error.diagnostics[0].location) {
      return error;
    }
    const { message, hint } = error.diagnostics[0];
    return new InputError(this.diagnose(offset, message + circumstance, hint));
  }

  private locate(offset: number): SourceLocation {
    const line = this.lineAt(offset);
    const lineStart = this.lineStarts[line - 1];
    const start = Math.max(lineStart, offset - EXCERPT_REACH);
    const nearby = this.text.slice(start, offset + EXCERPT_REACH);
    const [excerpt] = nearby.split(new RegExp(`[${LINE_ENDS}]`), 1);
    return { line, column: offset - lineStart + 1, excerpt, excerptColumn: start - lineStart + 1 };
  }

  /** The last start lies past the offset, if need be past the end of the text. */
  private startsUpTo(offset: number): number[] {
    const { lineStarts, lineEnd, text } = this;
    while (lineStarts[lineStarts.length - 1] <= offset) {
      lineStarts.push(lineEnd.test(text) ? lineEnd.lastIndex : Math.max(offset, text.length) + 1);
    }
    return lineStarts;
  }
}
