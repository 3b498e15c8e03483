import { InputError } from '../../base/errors.js';
import { MAX_ATOMS } from '../../base/limits.js';
import { negative, positive } from '../../base/literal.js';
import { CONTROL_Z } from '../bytes/ascii.js';
import type { FormatReader, Input, ReadOptions } from '../input.js';
import { enforceClauseLimits } from '../scan/clause-limits.js';
import { refusalByExtension, refusalByOpening } from '../scan/refusals.js';
import { IGNORED_LINE, WordReader, type LineReader } from '../scan/word-reader.js';
import { CnfHeaderLine } from './cnf-header-line.js';
import { CommentLine } from './comment-line.js';
import { DomainLine } from './domain-line.js';
import { PLAIN } from './domains.js';
import { Draft } from './draft.js';
import { EndMark } from './end-mark.js';
import { finishDraft } from './finish.js';
import { BoundLine, openMarkedClause, refuseBareMark } from './marked-lines.js';
import { scanClauses } from './scan-clauses.js';
import { scanTidyClauses } from './scan-tidy-clauses.js';
import { mayOpenComment, unexpectedWord, variableNamed } from './words.js';

const CLAUSE_HINT = 'a clause is literals and then 0, as in "1 -2 0" or "1=3 2!=0 0"';
const LITERAL = /^(?:([-+]?)(\d+)|(\d+)(=|!=|≠)(\d+))$/;
/** The first literal of an XOR may follow the `x` without a blank. */
const MARKED_OPENING = /^([xkg]$|x[-+]?\d)/;

/** Reads DIMACS CNF, with any domains, XORs, counts and `a` lines, from chunks of UTF-8. */
export class DimacsReader extends WordReader implements FormatReader {
  /** Whether a header or a clause with its zero has been read, which no other format has. */
  isPlainlyDimacs = false;
  private readonly draft: Draft;
  private hasWords = false;
  private endMark: EndMark | undefined = undefined;

  constructor(private readonly options: ReadOptions) {
    super();
    this.draft = new Draft(options);
  }

  expect(byteCount: number): void {
    this.draft.expect(byteCount);
  }

  end(): Input {
    const { draft, scanner } = this;
    this.scanToEnd();
    this.refuseIfNoProblem();
    if (!draft.hasOpenClause) {
      refuseBareMark(scanner, draft);
    }
    return finishDraft(draft, scanner.locateEndOfText(), this.options);
  }

  protected override scanWindow(): void {
    const { draft } = this;
    draft.reserveForWindow(this.scanner);
    try {
      super.scanWindow();
    } finally {
      this.isPlainlyDimacs = draft.hasHeaderOrZero;
    }
    enforceClauseLimits(draft.problem.clauses);
  }

  protected scanLiterals(): void {
    const { scanner, draft } = this;
    if (this.endMark) {
      return;
    }
    if (!draft.domains.inUse) {
      scanTidyClauses(scanner, draft);
    }
    scanClauses(scanner, draft);
  }

  protected override endLine(): void {
    this.draft.endLine();
  }

  protected readWord(word: string): LineReader | undefined {
    const { scanner, draft } = this;
    this.hasWords = true;
    if (this.endMark) {
      return this.endMark.readWord(word);
    }
    if (word === 'c') {
      return new CommentLine(scanner, draft);
    }
    if (word === 'd') {
      return new DomainLine(scanner, draft);
    }
    if (word === 'p' || word === 'P') {
      return new CnfHeaderLine(scanner, draft);
    }
    if (word.startsWith('%') || word === CONTROL_Z) {
      this.endMark = new EndMark(scanner, draft);
      return IGNORED_LINE;
    }
    if (/^[<>]=/.test(word)) {
      return new BoundLine(word, scanner, draft);
    }
    if (draft.isBetweenClausesOrLines && mayOpenComment(word)) {
      return IGNORED_LINE;
    }
    const isMark = MARKED_OPENING.test(word) || (word === 'a' && draft.allowsCalls);
    if (draft.isBetweenClausesOrLines && isMark) {
      const bound = openMarkedClause(word[0], scanner, draft);
      if (word.length > 1) {
        this.readLiteral(word.slice(1));
      }
      return bound;
    }
    this.readLiteral(word);
    return undefined;
  }

  private readLiteral(word: string): void {
    const { scanner, draft } = this;
    const { clauses } = draft.problem;
    if (/^0+$/.test(word)) {
      clauses.close();
      return;
    }
    const parts = LITERAL.exec(word);
    if (!parts || /^-0+$/.test(word)) {
      throw this.unexpected(word);
    }
    const [, sign, plainNumeral, numeral, relation, valueNumeral] = parts;
    const variable = variableNamed(plainNumeral ?? numeral, scanner);
    const value = relation ? Number(valueNumeral) : PLAIN;
    if (value >= MAX_ATOMS) {
      throw scanner.error(`the value ${valueNumeral} is past the limit of ${MAX_ATOMS} values`);
    }
    if (relation) {
      draft.useDomains(scanner);
    }
    draft.domains.use(variable, value, clauses.entries.length, scanner);
    draft.mention(variable);
    const isNegated = relation ? relation !== '=' : sign === '-';
    clauses.entries.push(isNegated ? negative(variable) : positive(variable));
  }

  private unexpected(word: string): InputError {
    const { draft } = this;
    const { message, hint } =
      (draft.isEmpty ? refusalByOpening(word) : undefined) ??
      refusalByExtension(draft.namedFormat) ??
      unexpectedWord(word, CLAUSE_HINT);
    return this.scanner.error(message, hint);
  }

  private refuseIfNoProblem(): void {
    const { draft } = this;
    if (draft.isEmpty) {
      const message = this.hasWords
        ? 'the input has no header and no clauses'
        : 'the input is empty';
      const hint = 'expected DIMACS, such as "p cnf 2 1" and then "1 -2 0"';
      throw new InputError([{ message, hint }, ...draft.warnings]);
    }
    const refusal = refusalByExtension(draft.namedFormat);
    if (refusal) {
      throw new InputError(refusal);
    }
  }
}
