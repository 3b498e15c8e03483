import { HeaderLine } from '../dimacs/header-line.js';
import { quoted } from '../scan/lines.js';
import type { Scanner } from '../scan/scanner.js';
import { weightNamed, type Draft } from './draft.js';

/** `p wcnf VARIABLES CLAUSES TOP` */
export class WcnfHeaderLine extends HeaderLine {
  protected readonly hint = 'the header is "p wcnf VARIABLES CLAUSES TOP", and TOP may be left out';
  protected readonly mostNumerals = 3;

  constructor(
    scanner: Scanner,
    private readonly draft: Draft,
  ) {
    super(scanner);
    if (draft.header) {
      throw scanner.error(`a second header follows the one on line ${draft.header.location.line}`);
    }
    if (draft.clauseCount > 0) {
      throw scanner.error('the header must come first, since it says which clauses are hard');
    }
  }

  end(): void {
    const [, , top] = this.numerals;
    this.draft.header = this.counts();
    this.draft.top = top === undefined ? Infinity : weightNamed(top);
  }

  protected acceptKind(kind: string): void {
    if (kind !== 'wcnf') {
      const message = `expected weighted CNF, but the header says ${quoted(kind)}`;
      throw this.scanner.error(message, this.hint);
    }
  }
}
