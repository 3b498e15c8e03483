import { InputError } from '../../base/errors.js';
import { quoted } from '../scan/lines.js';
import type { Scanner } from '../scan/scanner.js';
import type { Draft } from './draft.js';
import { HeaderLine } from './header-line.js';

const BOOLEAN_KINDS = ['cnf', 'cnf+', 'knf', 'xcnf', 'xnf', 'inccnf'];

/** `p cnf VARIABLES CLAUSES`, or `p inccnf` */
export class CnfHeaderLine extends HeaderLine {
  protected readonly hint = 'the header is "p cnf VARIABLES CLAUSES"';
  protected readonly mostNumerals = 2;

  constructor(
    scanner: Scanner,
    private readonly draft: Draft,
  ) {
    super(scanner);
  }

  end(): void {
    const { draft, location } = this;
    draft.allowsCalls ||= this.kind === 'inccnf';
    if (this.kind === 'inccnf' && this.numerals.length === 0) {
      if (draft.hasHeader && draft.hasClauses) {
        throw new InputError({ message: 'a second header follows the first', location });
      }
      draft.hasIncrementalHeader = true;
      return;
    }
    const header = this.counts();
    const first = draft.header;
    const repeatsFirst =
      first?.variableCount === header.variableCount && first.clauseCount === header.clauseCount;
    if (first && (draft.hasClauses || !repeatsFirst)) {
      throw new InputError({
        message: `a second header follows the one on line ${first.location.line}`,
        hint: 'a file holds one problem; to merge two, give them one header',
        location,
      });
    }
    draft.header = header;
  }

  protected acceptKind(kind: string): void {
    if (kind === 'mvcnf') {
      this.draft.useDomains(this.scanner);
    } else if (kind === 'wcnf') {
      const hint = 'put the header first, and give the format as wcnf or not at all';
      throw this.scanner.error('this header is for weighted CNF', hint);
    } else if (!BOOLEAN_KINDS.includes(kind)) {
      throw this.scanner.error(`unknown kind of problem ${quoted(kind)}`, this.hint);
    }
  }
}
