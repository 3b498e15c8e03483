import { InputError, type SourceLocation } from '../../base/errors.js';
import { MAX_ATOMS } from '../../base/limits.js';
import { isNumeral, quoted } from '../scan/lines.js';
import type { Scanner } from '../scan/scanner.js';
import type { LineReader, RestOfLine } from '../scan/word-reader.js';

export interface Header {
  readonly variableCount: number;
  readonly clauseCount: number;
  readonly location: SourceLocation;
}

/** A `p` line: the kind of problem, the counts of variables and clauses, and any further numbers. */
export abstract class HeaderLine implements LineReader {
  protected abstract readonly hint: string;
  protected abstract readonly mostNumerals: number;
  protected readonly location: SourceLocation;
  /** In lower case. */
  protected kind: string | undefined = undefined;
  protected readonly numerals: string[] = [];

  constructor(protected readonly scanner: Scanner) {
    this.location = scanner.locateWord();
  }

  word(word: string): RestOfLine {
    const { scanner, numerals } = this;
    if (this.kind === undefined) {
      this.kind = word.toLowerCase();
      this.acceptKind(this.kind);
      return 'words';
    }
    if (word === 'c') {
      return 'comment';
    }
    if (numerals.length === this.mostNumerals || !isNumeral(word)) {
      throw scanner.error(`unexpected ${quoted(word)} in the header`, this.hint);
    }
    if (numerals.length === 0 && Number(word) > MAX_ATOMS) {
      throw scanner.error(`${word} variables are past the limit of ${MAX_ATOMS}`);
    }
    numerals.push(word);
    return 'words';
  }

  abstract end(): void;

  /** Throws if the kind is for another reader. */
  protected abstract acceptKind(kind: string): void;

  protected counts(): Header {
    const { numerals, hint, location } = this;
    if (numerals.length < 2) {
      throw new InputError({ message: 'the header is incomplete', hint, location });
    }
    return { variableCount: Number(numerals[0]), clauseCount: Number(numerals[1]), location };
  }
}
