import { InputError } from '../../base/errors.js';
import { CONTROL_Z } from '../bytes/ascii.js';
import { mayOpenComment, numberNamed, scanNumber, unexpectedWord } from '../dimacs/words.js';
import type { FormatReader, Input } from '../input.js';
import { isNumeral, quoted } from '../scan/lines.js';
import { refusalByOpening } from '../scan/refusals.js';
import { IGNORED_LINE, WordReader, type LineReader } from '../scan/word-reader.js';
import { Draft, weightNamed, type Weight } from './draft.js';
import { WcnfHeaderLine } from './header-line.js';

const CLAUSE_HINT = 'a clause is a weight or "h", literals and then 0, as in "5 1 -2 0"';

/** Reads weighted CNF, with or without a header, from chunks of UTF-8. */
export class WcnfReader extends WordReader implements FormatReader {
  private readonly draft = new Draft();
  private hasWords = false;
  /** Whether a line has ended since the open clause's last word. */
  private isInterrupted = false;

  end(): Input {
    this.scanToEnd();
    if (!this.hasWords) {
      throw new InputError({ message: 'the input is empty', hint: CLAUSE_HINT });
    }
    return this.draft.finish(this.scanner.locateEndOfText());
  }

  protected override scanWindow(): void {
    super.scanWindow();
    this.draft.enforceLimits();
  }

  protected scanLiterals(): void {
    const { scanner, draft } = this;
    while (draft.target && !this.isInterrupted) {
      const number = scanNumber(scanner);
      if (number === undefined) {
        return;
      }
      draft.add(draft.target, number);
    }
  }

  protected override endLine(): void {
    this.isInterrupted = this.draft.target !== undefined;
  }

  protected readWord(word: string): LineReader | undefined {
    const { scanner, draft } = this;
    this.hasWords = true;
    if (word === 'c' || word === CONTROL_Z || (!draft.target && mayOpenComment(word))) {
      return IGNORED_LINE;
    }
    if (draft.target) {
      draft.add(draft.target, this.readLiteral(word));
    } else if (word === 'p' || word === 'P') {
      return new WcnfHeaderLine(scanner, draft);
    } else {
      draft.openClause(word === 'h' ? Infinity : this.readWeight(word), scanner);
    }
    return undefined;
  }

  private readWeight(word: string): Weight {
    if (!isNumeral(word)) {
      const found = `expected a weight, a whole number from 0 up, but found ${quoted(word)}`;
      const { message, hint } = refusalByOpening(word) ?? { message: found, hint: CLAUSE_HINT };
      throw this.scanner.error(message, hint);
    }
    return weightNamed(word);
  }

  private readLiteral(word: string): number {
    const { scanner } = this;
    const number = numberNamed(word, scanner);
    if (number === undefined) {
      const { message, hint } = unexpectedWord(word, CLAUSE_HINT);
      throw scanner.error(message, word === 'h' ? 'end the clause before it with 0' : hint);
    }
    if (this.isInterrupted) {
      this.draft.firstContinuation ??= scanner.locateWord();
      this.isInterrupted = false;
    }
    return number;
  }
}
