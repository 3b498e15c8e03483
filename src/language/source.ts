import { InputError, type Diagnostic, type SourceLocation } from '../base/errors.js';

/** The characters that end a line, for use in a character class. Word writes the vertical tab. */
export const LINE_ENDS = '\\n\\r\\v\\u0085\\u2028\\u2029';

const EXCERPT_REACH = 60;
const BYTE_ORDER_MARK = '\ufeff';

/** Throws an error whose place, if it has one, the caller adds. */
export function refuse(message: string, hint?: string): never {
  throw new InputError(hint === undefined ? { message } : { message, hint });
}

/** A text, and the lines and columns of its offsets. */
export class Source {
  readonly text: string;
  private lineStarts: number[] | undefined;

  constructor(text: string) {
    this.text = text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text;
  }

  lineAt(offset: number): number {
    const starts = this.starts();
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
    const lineStart = this.starts()[line - 1];
    const start = Math.max(lineStart, offset - EXCERPT_REACH);
    const nearby = this.text.slice(start, offset + EXCERPT_REACH);
    const [excerpt] = nearby.split(new RegExp(`[${LINE_ENDS}]`), 1);
    return { line, column: offset - lineStart + 1, excerpt, excerptColumn: start - lineStart + 1 };
  }

  private starts(): number[] {
    if (!this.lineStarts) {
      const lineEnd = new RegExp(`\\r\\n|[${LINE_ENDS}]`, 'g');
      this.lineStarts = [0];
      while (lineEnd.test(this.text)) {
        this.lineStarts.push(lineEnd.lastIndex);
      }
    }
    return this.lineStarts;
  }
}
