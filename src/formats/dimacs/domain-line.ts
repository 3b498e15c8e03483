import { InputError } from '../../base/errors.js';
import type { Var } from '../../problem/variables.js';
import { isNumeral, quoted } from '../scan/lines.js';
import type { Scanner } from '../scan/scanner.js';
import type { LineReader, RestOfLine } from '../scan/word-reader.js';
import type { Draft } from './draft.js';
import { variableNamed } from './words.js';

const DOMAIN_HINT = 'a domain is declared as "d VARIABLE SIZE", with no closing 0';

/** `d VARIABLE SIZE` */
export class DomainLine implements LineReader {
  private variable: Var | undefined = undefined;
  private isComplete = false;

  constructor(
    private readonly scanner: Scanner,
    private readonly draft: Draft,
  ) {
    draft.useDomains(scanner);
  }

  word(word: string): RestOfLine {
    const { scanner, draft } = this;
    if (word === 'c') {
      return 'comment';
    }
    if (this.variable !== undefined && !this.isComplete && /^(-\d+|0+)$/.test(word)) {
      throw scanner.error(`a domain's size must be at least 1, but is ${word}`, DOMAIN_HINT);
    }
    if (this.isComplete || !isNumeral(word)) {
      throw scanner.error(`unexpected ${quoted(word)} in a "d" line`, DOMAIN_HINT);
    }
    if (this.variable === undefined) {
      this.variable = variableNamed(word, scanner);
      draft.mention(this.variable);
    } else {
      draft.domains.declare(this.variable, Number(word), draft.hasClauses, scanner);
      this.isComplete = true;
    }
    return 'words';
  }

  end(): void {
    if (!this.isComplete) {
      const location = this.scanner.locateEndOfText();
      throw new InputError({ message: 'the "d" line is incomplete', hint: DOMAIN_HINT, location });
    }
  }
}
