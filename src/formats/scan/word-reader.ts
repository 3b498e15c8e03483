import { Scanner } from './scanner.js';

/** What follows a word on its line: more words for the same reader, a comment, or literals. */
export type RestOfLine = 'words' | 'comment' | 'literals';

/** Reads a line that is no clause, word by word, since a line may be longer than any buffer. */
export interface LineReader {
  word(word: string): RestOfLine;
  end(): void;
}

/** A line of which nothing more matters. */
export const IGNORED_LINE: LineReader = { word: () => 'comment', end: () => {} };

/**
 * Walks chunks of a text like DIMACS: literals that run on from line to line, and words that give
 * the rest of their line another meaning.
 */
export abstract class WordReader {
  protected readonly scanner = new Scanner();
  /** Set while the current line is no clause. */
  private line: LineReader | undefined = undefined;
  private rest: RestOfLine = 'literals';

  write(chunk: Uint8Array): void {
    this.scanner.feed(chunk, () => this.scanWindow());
  }

  /** The fast path: takes well-formed literals straight from the bytes, for as long as it can. */
  protected abstract scanLiterals(): void;

  /** The slow path, for any word. Gives the reader of the rest of the line, if it needs one. */
  protected abstract readWord(word: string): LineReader | undefined;

  protected endLine(): void {}

  protected scanToEnd(): void {
    this.scanner.close();
    this.scanWindow();
  }

  protected scanWindow(): void {
    const { scanner } = this;
    while (scanner.hasMore) {
      if (this.rest === 'literals') {
        scanner.skipBlanks();
        this.scanLiterals();
      } else if (this.rest === 'comment') {
        scanner.skipToLineBreak();
      }
      scanner.skipBlanks();
      if (scanner.hasMore) {
        this.step();
      }
    }
  }

  /** Reads one line break or one word. */
  private step(): void {
    const { scanner, line } = this;
    if (scanner.atLineBreak) {
      line?.end();
      this.line = undefined;
      this.rest = 'literals';
      this.endLine();
      scanner.passLineBreak();
    } else if (line) {
      this.rest = line.word(scanner.word());
      this.line = this.rest === 'literals' ? undefined : line;
    } else {
      this.line = this.readWord(scanner.word());
      this.rest = this.line ? 'words' : 'literals';
    }
  }
}
