import { CONTROL_Z } from '../bytes/ascii.js';
import type { Scanner } from '../scan/scanner.js';
import { IGNORED_LINE, type LineReader } from '../scan/word-reader.js';
import type { Draft } from './draft.js';

/** What follows the `%` that ends a problem. SATLIB puts a `0` there, which is no clause. */
export class EndMark {
  private readonly line: number;
  private hasWarned = false;

  constructor(
    private readonly scanner: Scanner,
    private readonly draft: Draft,
  ) {
    this.line = scanner.line;
  }

  readWord(word: string): LineReader | undefined {
    if (word === '0' || word === CONTROL_Z) {
      return undefined;
    }
    if (!word.startsWith('c') && !this.hasWarned) {
      this.hasWarned = true;
      this.draft.warn({
        message: `the "%" on line ${this.line} ends the input, so the rest is ignored`,
        hint: 'a comment starts with "c"',
        location: this.scanner.locateWord(),
      });
    }
    return IGNORED_LINE;
  }
}
