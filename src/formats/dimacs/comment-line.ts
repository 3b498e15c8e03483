import type { Var } from '../../problem/variables.js';
import { isNumeral, quoted } from '../scan/lines.js';
import type { Scanner } from '../scan/scanner.js';
import type { LineReader, RestOfLine } from '../scan/word-reader.js';
import type { Draft } from './draft.js';
import { variableNamed } from './words.js';

const PROJECTION_OPENINGS = ['c ind', 'c p show'];

/** A comment, which may turn out to be `c ind 1 2 0` or `c p show 1 2 0`. */
export class CommentLine implements LineReader {
  private opening = 'c';
  /** Set from the first number of a projection on. */
  private variables: Var[] | undefined = undefined;
  private isClosed = false;

  constructor(
    private readonly scanner: Scanner,
    private readonly draft: Draft,
  ) {}

  word(word: string): RestOfLine {
    if (!PROJECTION_OPENINGS.includes(this.opening)) {
      this.opening += ` ${word}`;
      const mayProject = PROJECTION_OPENINGS.some((opening) => opening.startsWith(this.opening));
      return mayProject ? 'words' : 'comment';
    }
    if (this.isClosed && !isNumeral(word)) {
      return 'comment';
    }
    if (this.isClosed || !isNumeral(word)) {
      this.giveUp(word);
      return 'comment';
    }
    this.variables ??= [];
    this.isClosed = Number(word) === 0;
    if (!this.isClosed) {
      this.variables.push(variableNamed(word, this.scanner));
    }
    return 'words';
  }

  end(): void {
    if (this.variables) {
      const projection = (this.draft.projection ??= []);
      for (const variable of this.variables) {
        projection.push(variable);
        this.draft.mention(variable);
      }
    }
  }

  private giveUp(word: string): void {
    if (this.variables || /^-\d+$/.test(word)) {
      this.draft.warn({
        message: `this line is taken for a comment, not a projection, because of ${quoted(word)}`,
        hint: `a projection is written "${this.opening} 1 2 0"`,
        location: this.scanner.locateWord(),
      });
    }
    this.variables = undefined;
  }
}
