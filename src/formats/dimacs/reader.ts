import { InputError, type Diagnostic } from '../../base/errors.js';
import { MAX_ATOMS, MAX_LITERALS } from '../../base/limits.js';
import { negative, positive } from '../../base/literal.js';
import { extensionOf } from '../detect.js';
import type { FormatReader, Input, ReadOptions } from '../input.js';
import { enforceClauseLimits } from '../clause-limits.js';
import { refusalByExtension, refusalByOpening } from '../refusals.js';
import { Scanner } from '../scanner.js';
import { CONTROL_Z } from '../text.js';
import { countMismatch, variableExcess } from '../warnings.js';
import { takeCalls } from './calls.js';
import { settleClauseEnds } from './clause-ends.js';
import { PLAIN } from './domains.js';
import { Draft } from './draft.js';
import { CommentLine, DomainLine, HeaderLine, IGNORED_LINE, type LineReader } from './lines.js';
import { BoundLine, openMarkedClause, refuseBareMark } from './marked-lines.js';
import { headerCounts, separateMarked } from './marks.js';
import { scanClauses } from './scan-clauses.js';
import { scanTidyClauses } from './scan-tidy-clauses.js';
import { unexpectedWord, variableNamed } from './words.js';

const CLAUSE_HINT = 'a clause is literals and then 0, as in "1 -2 0" or "1=3 2!=0 0"';
const LITERAL = /^(?:([-+]?)(\d+)|(\d+)(=|!=|≠)(\d+))$/;
/** The first literal of an XOR may follow the `x` without a blank. */
const MARKED_OPENING = /^([xkg]$|x[-+]?\d)/;
/** A digit and a blank. */
const LEAST_BYTES_PER_LITERAL = 2;
/** Errs toward too much room, since reserved memory costs nothing until it is written. */
const USUAL_BYTES_PER_LITERAL = 4;
const USUAL_LITERALS_PER_CLAUSE = 2;

/** Reads DIMACS CNF, with any domains, XORs, counts and `a` lines, from chunks of UTF-8. */
export class DimacsReader implements FormatReader {
  /** Whether a header or a clause with its zero has been read, which no other format has. */
  isPlainlyDimacs = false;
  private readonly scanner = new Scanner();
  private readonly draft = new Draft();
  /** Set while the current line is no clause. */
  private line: LineReader | undefined = undefined;
  private skipsRestOfLine = false;
  private hasWords = false;
  /** The line of the `%` that ended the problem. */
  private endMarkLine: number | undefined = undefined;
  private ignoresAll = false;
  /** It counts only if no format was given, and the file has no header. */
  private readonly extension: string;

  constructor(private readonly options: ReadOptions) {
    this.extension = options.format ? '' : extensionOf(options.fileName);
    this.draft.allowsCalls = (options.format ?? this.extension) === 'icnf';
  }

  expect(byteCount: number): void {
    const literals = Math.min(Math.ceil(byteCount / USUAL_BYTES_PER_LITERAL), MAX_LITERALS);
    const { clauses } = this.draft.problem;
    clauses.entries.reserve(literals);
    clauses.reserve(Math.ceil(literals / USUAL_LITERALS_PER_CLAUSE));
  }

  write(chunk: Uint8Array): void {
    for (let start = 0; start < chunk.length && !this.ignoresAll;) {
      start += this.scanner.fill(chunk.subarray(start));
      this.scan();
    }
  }

  end(): Input {
    const { draft, scanner } = this;
    scanner.close();
    this.scan();
    this.refuseIfNoProblem();
    const { problem } = draft;
    if (!draft.hasOpenClause) {
      refuseBareMark(scanner, draft);
    }
    settleClauseEnds(draft, scanner.locateEndOfText());
    enforceClauseLimits(problem.clauses);
    const warnings = [...draft.warnings, ...this.countWarnings()];
    const variableCount = Math.max(draft.variableCount, draft.header?.variableCount ?? 0);
    draft.domains.resolve(problem, variableCount);
    const calls = separateMarked(problem, draft.marks);
    const input: Input = { problem, format: this.dialect(), warnings };
    if (calls.length > 0) {
      takeCalls(input, calls, this.options);
    }
    problem.names.numericBooleans = input.format === 'fd';
    if (draft.projection) {
      input.projection = [...new Set(draft.projection)];
    }
    return input;
  }

  private dialect(): Input['format'] {
    const { header, domains, problem } = this.draft;
    const namedFormat = this.options.format ?? (header ? undefined : this.extension);
    if (domains.inUse || namedFormat === 'fd') {
      return 'fd';
    }
    if (problem.atLeasts.length > 0) {
      return 'knf';
    }
    return problem.xors.count > 0 ? 'xcnf' : 'cnf';
  }

  private scan(): void {
    const { scanner, draft } = this;
    this.reserveForWindow();
    while (scanner.hasMore && !this.ignoresAll) {
      if (this.skipsRestOfLine) {
        scanner.skipToLineBreak();
      } else {
        if (this.line === undefined && this.endMarkLine === undefined) {
          this.scanLiterals();
        }
        scanner.skipBlanks();
      }
      this.isPlainlyDimacs ||= draft.hasHeaderOrZero;
      if (scanner.hasMore) {
        this.step();
      }
    }
    this.isPlainlyDimacs ||= draft.hasHeaderOrZero;
    enforceClauseLimits(draft.problem.clauses);
  }

  private scanLiterals(): void {
    const { scanner, draft } = this;
    if (!draft.domains.inUse) {
      scanTidyClauses(scanner, draft);
    }
    scanClauses(scanner, draft);
  }

  private reserveForWindow(): void {
    const { entries } = this.draft.problem.clauses;
    const unread = Math.max(this.scanner.limit - this.scanner.position, 0);
    entries.reserve(Math.ceil(unread / LEAST_BYTES_PER_LITERAL) + 1);
    this.draft.domains.reserve(entries.items.length, entries.length);
  }

  /** The slow path, which can read anything: one line break or one word. */
  private step(): void {
    const { scanner } = this;
    if (scanner.atLineBreak) {
      this.line?.end();
      this.line = undefined;
      this.skipsRestOfLine = false;
      this.draft.endLine();
      scanner.passLineBreak();
    } else if (this.line) {
      this.skipsRestOfLine = !this.line.word(scanner.word());
      if (this.line.yieldsToLiterals) {
        this.line = undefined;
      }
    } else if (this.endMarkLine === undefined) {
      this.readWord(scanner.word());
    } else {
      this.readAfterEndMark(scanner.word());
    }
  }

  private readWord(word: string): void {
    const { scanner, draft } = this;
    this.hasWords = true;
    if (word === 'c') {
      this.line = new CommentLine(scanner, draft);
    } else if (word === 'd') {
      this.useDomains();
      this.line = new DomainLine(scanner, draft);
    } else if (word === 'p' || word === 'P') {
      this.line = new HeaderLine(scanner, draft, () => this.useDomains());
    } else if (this.opensComment(word)) {
      this.ignoreLine();
    } else if (word.startsWith('%') || word === CONTROL_Z) {
      this.endMarkLine = scanner.line;
      this.ignoreLine();
    } else if (MARKED_OPENING.test(word) && draft.isBetweenClausesOrLines) {
      this.line = openMarkedClause(word[0], scanner, draft);
      if (word.length > 1) {
        this.readLiteral(word.slice(1));
      }
    } else if (word === 'a' && draft.allowsCalls && draft.isBetweenClausesOrLines) {
      this.line = openMarkedClause(word, scanner, draft);
    } else if (/^[<>]=/.test(word)) {
      this.line = new BoundLine(word, scanner, draft);
    } else {
      this.readLiteral(word);
    }
  }

  /** Among a clause's literals, a word such as `c3` is more likely a slip than a comment. */
  private opensComment(word: string): boolean {
    return /^(c|C$)/.test(word) && this.draft.isBetweenClausesOrLines;
  }

  private ignoreLine(): void {
    this.line = IGNORED_LINE;
    this.skipsRestOfLine = true;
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
      this.useDomains();
    }
    draft.domains.use(variable, value, clauses.entries.length, scanner);
    draft.mention(variable);
    const isNegated = relation ? relation !== '=' : sign === '-';
    clauses.entries.push(isNegated ? negative(variable) : positive(variable));
  }

  private readAfterEndMark(word: string): void {
    if (word.startsWith('c')) {
      this.ignoreLine();
    } else if (word !== '0' && word !== CONTROL_Z) {
      this.draft.warn({
        message: `the "%" on line ${this.endMarkLine} ends the input, so the rest is ignored`,
        hint: 'a comment starts with "c"',
        location: this.scanner.locateWord(),
      });
      this.ignoresAll = true;
    }
  }

  private useDomains(): void {
    if (this.options.format === 'cnf') {
      throw this.scanner.error(
        'this is finite-domain DIMACS, but the format was given as cnf',
        'give the format as fd, or leave it out',
      );
    }
    this.draft.domains.inUse = true;
    this.reserveForWindow();
  }

  private unexpected(word: string): InputError {
    const { draft } = this;
    const { message, hint } =
      (draft.isEmpty ? refusalByOpening(word) : undefined) ??
      (draft.header ? undefined : refusalByExtension(this.extension)) ??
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
    const refusal = refusalByExtension(this.extension);
    if (refusal && !draft.header) {
      throw new InputError(refusal);
    }
  }

  private countWarnings(): Diagnostic[] {
    const { header, variableCount, problem, marks } = this.draft;
    const { count } = problem.clauses;
    const warnings: Diagnostic[] = [];
    if (header && variableCount > header.variableCount) {
      warnings.push(variableExcess(header.variableCount, variableCount, header.location));
    }
    if (header && !headerCounts(count, marks).includes(header.clauseCount)) {
      warnings.push(countMismatch('clause', header.clauseCount, count, header.location));
    }
    return warnings;
  }
}
