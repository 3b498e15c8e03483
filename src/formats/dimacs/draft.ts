import type { Diagnostic } from '../../base/errors.js';
import { IntVector } from '../../base/int-vector.js';
import { MAX_LITERALS } from '../../base/limits.js';
import { Problem } from '../../problem/problem.js';
import type { Var } from '../../problem/variables.js';
import { extensionOf } from '../detect.js';
import type { ReadOptions } from '../input.js';
import type { Scanner } from '../scan/scanner.js';
import { Domains } from './domains.js';
import type { Header } from './header-line.js';
import type { Mark } from './marks.js';

const MOST_WARNINGS = 20;
/** A digit and a blank. */
const LEAST_BYTES_PER_LITERAL = 2;
/** Errs toward too much room, since reserved memory costs nothing until it is written. */
const USUAL_BYTES_PER_LITERAL = 4;
const USUAL_LITERALS_PER_CLAUSE = 2;

/**
 * What a DIMACS file has said so far. Atoms cannot be numbered before every domain is known, so
 * until the end the clauses hold literals of variables, and `domains` holds their values. XORs
 * and counts stand among the clauses until then, so one set of rules finds where they all end.
 */
export class Draft {
  readonly problem = new Problem();
  readonly domains = new Domains();
  readonly warnings: Diagnostic[] = [];
  header: Header | undefined = undefined;
  /** A `p inccnf` line, which gives no counts. */
  hasIncrementalHeader = false;
  /** Whether an `a` line asks for an answer, rather than being a mistake or a quantifier. */
  allowsCalls: boolean;
  /** The largest variable number in the body. */
  variableCount = 0;
  projection: Var[] | undefined = undefined;
  /** Where lines ended inside a clause, as offsets into the clauses' literals. */
  readonly openLineEnds = new IntVector();
  /** The clauses that are really something else, in order. */
  readonly marks: Mark[] = [];
  /** What the marked constraints will take of the heap. */
  heapBytes = 0;
  /** How many clauses a bound has ended, as in `1 2 <= 1`. */
  endsByBound = 0;
  /** How many lacked their zero, and were ended by a line with an XOR, a count or assumptions. */
  endsByNextLine = 0;

  constructor(private readonly options: ReadOptions) {
    this.allowsCalls = this.namedFormat === 'icnf';
  }

  /** The format that was given or else, unless a header overrules it, the file's extension. */
  get namedFormat(): string | undefined {
    const { format, fileName } = this.options;
    return format ?? (this.header ? undefined : extensionOf(fileName));
  }

  get zeroCount(): number {
    return this.problem.clauses.count - this.endsByBound - this.endsByNextLine;
  }

  get hasHeader(): boolean {
    return this.header !== undefined || this.hasIncrementalHeader;
  }

  /** A zero counts only after literals, since a model may begin `0 < x`. */
  get hasHeaderOrZero(): boolean {
    const { clauses } = this.problem;
    return this.hasHeader || (this.zeroCount > 0 && clauses.start(clauses.count) > 0);
  }

  /** The mark of the clause that is being read, if it has one. */
  get openMark(): Mark | undefined {
    const last = this.marks.at(-1);
    return last?.clause === this.problem.clauses.count ? last : undefined;
  }

  get hasOpenClause(): boolean {
    const { clauses } = this.problem;
    return clauses.entries.length > clauses.start(clauses.count);
  }

  get hasClauses(): boolean {
    return this.problem.clauses.count > 0 || this.hasOpenClause;
  }

  get isEmpty(): boolean {
    const { hasHeader, hasClauses, domains, marks } = this;
    return !hasHeader && !hasClauses && !domains.inUse && marks.length === 0;
  }

  /** Whether an open clause has gained no literal since the last line ended. */
  get lineHasNoLiteral(): boolean {
    const { openLineEnds } = this;
    return openLineEnds.length > 0 && openLineEnds.last() === this.problem.clauses.entries.length;
  }

  get isBetweenClausesOrLines(): boolean {
    return !this.hasOpenClause || this.lineHasNoLiteral;
  }

  expect(byteCount: number): void {
    const literals = Math.min(Math.ceil(byteCount / USUAL_BYTES_PER_LITERAL), MAX_LITERALS);
    const { clauses } = this.problem;
    clauses.entries.reserve(literals);
    clauses.reserve(Math.ceil(literals / USUAL_LITERALS_PER_CLAUSE));
  }

  /** Makes room for all that the scanner still holds, so that the fast paths need not check. */
  reserveForWindow({ limit, position }: Scanner): void {
    const { entries } = this.problem.clauses;
    entries.reserve(Math.ceil(Math.max(limit - position, 0) / LEAST_BYTES_PER_LITERAL) + 1);
    this.domains.reserve(entries.items.length, entries.length);
  }

  useDomains(scanner: Scanner): void {
    if (this.options.format === 'cnf') {
      throw scanner.error(
        'this is finite-domain DIMACS, but the format was given as cnf',
        'give the format as fd, or leave it out',
      );
    }
    this.domains.inUse = true;
    this.reserveForWindow(scanner);
  }

  mention(variable: Var): void {
    this.variableCount = Math.max(this.variableCount, variable + 1);
  }

  endLine(): void {
    if (this.hasOpenClause && !this.lineHasNoLiteral) {
      this.openLineEnds.push(this.problem.clauses.entries.length);
    }
  }

  /** Ends the open clause where a line last ended inside it, if one did. */
  closeAtLastLineEnd(): void {
    const { clauses } = this.problem;
    const { length } = clauses.entries;
    const lineEnd = this.openLineEnds.length > 0 ? this.openLineEnds.last() : 0;
    if (lineEnd > clauses.start(clauses.count)) {
      clauses.entries.length = lineEnd;
      clauses.close();
      clauses.entries.length = length;
      this.endsByNextLine++;
    }
  }

  warn(warning: Diagnostic): void {
    if (this.warnings.length < MOST_WARNINGS) {
      this.warnings.push(warning);
    }
  }
}
