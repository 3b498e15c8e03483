import { InputError, type SourceLocation } from '../../base/errors.js';
import {
  CARRIAGE_RETURN,
  FIRST_NON_ASCII,
  FORM_FEED,
  isLineBreak,
  LINE_FEED,
  SPACE,
  TAB,
  VERTICAL_TAB,
} from '../bytes/ascii.js';

/** Bytes kept on either side of the position, for whole words and for excerpts. */
const MARGIN = 256;
const CAPACITY = 64 * 1024;
/**
 * The first fills are short. V8 then sees whole calls of a hot loop before it compiles it, and need
 * not discard the compiled code at the next call.
 */
const FIRST_FILL = 64;
const LONGEST_WORD = 40;
/** How far an excerpt reaches on either side of its column, in bytes. */
const EXCERPT_REACH = 80;
const NO_BREAK_SPACE = [0xc2, 0xa0];

/** How many characters stand before a place on its line. */
interface ColumnCount {
  readonly place: number;
  readonly columns: number;
}

/**
 * A window that slides over UTF-8 text of any length. A word that starts before `limit` lies whole
 * in `bytes`, so readers never see a chunk boundary, and a line feed always follows the last byte.
 */
export class Scanner {
  readonly bytes = new Uint8Array(CAPACITY + 1);
  position = 0;
  limit = 0;
  /** The line that `position` is on. */
  line = 1;
  private length = 0;
  private longestFill = FIRST_FILL;
  private wordStart = 0;
  /** How many characters of the window's first line have slid out of it. */
  private columnsDropped = 0;
  /** Counting goes on from here, so that many places on one long line cost no more than the line. */
  private lastCount: ColumnCount = { place: 0, columns: 0 };

  /** Passes a chunk through the window. Each call of `scan` must read on to the limit. */
  feed(chunk: Uint8Array, scan: () => void): void {
    for (let start = 0; start < chunk.length;) {
      start += this.fill(chunk.subarray(start));
      scan();
    }
  }

  /** Opens the rest of the text to reading, with the line feed after it. */
  close(): void {
    this.bytes[this.length] = LINE_FEED;
    this.limit = this.length + 1;
  }

  get hasMore(): boolean {
    return this.position < this.limit;
  }

  get atEndOfText(): boolean {
    return this.position === this.length;
  }

  get atLineBreak(): boolean {
    return isLineBreak(this.bytes[this.position]);
  }

  passLineBreak(): void {
    const isPair =
      this.bytes[this.position] === CARRIAGE_RETURN && this.bytes[this.position + 1] === LINE_FEED;
    this.position += isPair ? 2 : 1;
    this.line++;
  }

  skipBlanks(): void {
    while (this.hasMore) {
      const width = this.blankWidth(this.position);
      if (width === 0) {
        return;
      }
      this.position += width;
    }
  }

  skipToLineBreak(): void {
    const { bytes, limit } = this;
    let position = this.position;
    while (position < limit && !isLineBreak(bytes[position])) {
      position++;
    }
    this.position = position;
  }

  /** Reads up to the next blank. An overlong word ends in an ellipsis, and so matches nothing. */
  word(): string {
    const start = this.position;
    let end = start;
    while (!isLineBreak(this.bytes[end]) && this.blankWidth(end) === 0) {
      if (end - start === LONGEST_WORD) {
        return `${this.takeWord(end)}…`;
      }
      end++;
    }
    return this.takeWord(end);
  }

  /** Reads up to `end`, for formats whose words need no blanks between them. */
  takeWord(end: number): string {
    this.wordStart = this.position;
    this.position = end;
    return this.text(this.wordStart, end);
  }

  /** An error at the word that was read last. */
  error(message: string, hint?: string): InputError {
    return new InputError({ message, hint, location: this.locateWord() });
  }

  locateWord(): SourceLocation {
    return this.locate(this.wordStart);
  }

  /** The place just after the last text before the position. */
  locateEndOfText(): SourceLocation {
    let end = Math.min(this.position, this.length);
    while (end > 0 && this.bytes[end - 1] <= SPACE) {
      end--;
    }
    return this.locate(end);
  }

  private locate(place: number): SourceLocation {
    const { bytes } = this;
    let start = this.lineStart(place, Math.max(place - EXCERPT_REACH, 0));
    while (start < place && isContinuation(bytes[start])) {
      start++;
    }
    let end = place;
    while (!isLineBreak(bytes[end]) && end < place + EXCERPT_REACH) {
      end++;
    }
    const column = this.columnsBefore(place) + 1;
    return {
      line: this.line - this.lineBreaksSince(place),
      column,
      excerpt: this.text(start, end),
      excerptColumn: column - this.countCharacters(start, place),
    };
  }

  private lineBreaksSince(place: number): number {
    const { bytes } = this;
    let breaks = 0;
    for (let index = place; index < this.position; index++) {
      const endsPair = bytes[index] === LINE_FEED && bytes[index - 1] === CARRIAGE_RETURN;
      if (isLineBreak(bytes[index]) && !endsPair) {
        breaks++;
      }
    }
    return breaks;
  }

  /** Where the place's line starts, or `earliest` if that is later. */
  private lineStart(place: number, earliest: number): number {
    let start = place;
    while (start > earliest && !isLineBreak(this.bytes[start - 1])) {
      start--;
    }
    return start;
  }

  private columnsBefore(place: number): number {
    const known =
      this.lastCount.place <= place ? this.lastCount : { place: 0, columns: this.columnsDropped };
    const start = this.lineStart(place, known.place);
    const columns =
      (start === known.place ? known.columns : 0) + this.countCharacters(start, place);
    this.lastCount = { place, columns };
    return columns;
  }

  private countCharacters(start: number, end: number): number {
    let count = 0;
    for (let index = start; index < end; index++) {
      if (!isContinuation(this.bytes[index])) {
        count++;
      }
    }
    return count;
  }

  /** Takes the start of the chunk, and says how much that was. */
  private fill(chunk: Uint8Array): number {
    if (this.length === CAPACITY) {
      this.slide();
    }
    const taken = chunk.subarray(0, Math.min(this.longestFill, CAPACITY - this.length));
    this.longestFill = Math.min(2 * this.longestFill, CAPACITY);
    this.bytes.set(taken, this.length);
    this.length += taken.length;
    this.bytes[this.length] = LINE_FEED;
    this.limit = this.length - MARGIN;
    return taken.length;
  }

  private slide(): void {
    const dropped = this.position - MARGIN;
    this.columnsDropped = this.columnsBefore(dropped);
    this.lastCount = { place: 0, columns: this.columnsDropped };
    this.bytes.copyWithin(0, dropped, this.length);
    this.length -= dropped;
    this.position -= dropped;
  }

  /** How many bytes the blank at a place has, or 0 if there is none. */
  blankWidth(place: number): number {
    const byte = this.bytes[place];
    if (byte === SPACE || byte === TAB || byte === FORM_FEED || byte === VERTICAL_TAB) {
      return 1;
    }
    const isNoBreakSpace =
      byte === NO_BREAK_SPACE[0] && this.bytes[place + 1] === NO_BREAK_SPACE[1];
    return isNoBreakSpace ? NO_BREAK_SPACE.length : 0;
  }

  private text(start: number, end: number): string {
    let text = '';
    for (let index = start; index < end; index++) {
      const byte = this.bytes[index];
      if (byte >= FIRST_NON_ASCII) {
        const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
        return decoder.decode(this.bytes.subarray(start, end));
      }
      text += String.fromCharCode(byte);
    }
    return text;
  }
}

/** Whether the byte is a later one of a UTF-8 character. */
function isContinuation(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}
