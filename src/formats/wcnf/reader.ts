import { InputError, type Diagnostic, type SourceLocation } from '../../base/errors.js';
import type { IntLists } from '../../base/int-lists.js';
import { MAX_ATOMS } from '../../base/limits.js';
import { fromDimacs } from '../../base/literal.js';
import { Problem } from '../../problem/problem.js';
import { DIGIT_ZERO, isDigit, isLineBreak, MINUS, SPACE } from '../ascii.js';
import { IGNORED_LINE, type LineReader } from '../dimacs/lines.js';
import { unexpectedWord, variableNamed } from '../dimacs/words.js';
import type { FormatReader, Input } from '../input.js';
import { enforceClauseLimits } from '../clause-limits.js';
import { refusalByOpening } from '../refusals.js';
import { Scanner } from '../scanner.js';
import { CONTROL_Z, isNumeral, quoted } from '../text.js';
import { countMismatch, variableExcess } from '../warnings.js';
import { WcnfHeader, weightNamed } from './header.js';
import { SoftClauses } from './soft-clauses.js';

const CLAUSE_HINT = 'a clause is a weight or "h", literals and then 0, as in "5 1 -2 0"';
const CUT_HINT = 'the file may be cut short';

/** Reads weighted CNF, with or without a header, from chunks of UTF-8. */
export class WcnfReader implements FormatReader {
  private readonly scanner = new Scanner();
  private readonly problem = new Problem();
  private readonly soft = new SoftClauses();
  private header: WcnfHeader | undefined = undefined;
  /** Set while the current line is no clause. */
  private line: LineReader | undefined = undefined;
  private skipsRestOfLine = false;
  /** Where the open clause goes, from its weight until its zero. */
  private target: IntLists | undefined = undefined;
  private firstBrokenClause: SourceLocation | undefined = undefined;
  private clauseLine = 0;
  private clauseCount = 0;
  private variableCount = 0;
  private totalWeight = 0;
  private hasWords = false;

  write(chunk: Uint8Array): void {
    for (let start = 0; start < chunk.length;) {
      start += this.scanner.fill(chunk.subarray(start));
      this.scan();
    }
  }

  end(): Input {
    const { problem, scanner } = this;
    scanner.close();
    this.scan();
    if (!this.hasWords) {
      throw new InputError({ message: 'the input is empty', hint: CLAUSE_HINT });
    }
    const warnings = [...this.closeLastClause(), ...this.countWarnings()];
    problem.variables.addBooleans(Math.max(this.variableCount, this.header?.variableCount ?? 0));
    this.soft.addTo(problem);
    return { problem, format: 'wcnf', warnings };
  }

  private scan(): void {
    const { scanner } = this;
    while (scanner.hasMore) {
      if (this.skipsRestOfLine) {
        scanner.skipToLineBreak();
      } else {
        scanner.skipBlanks();
      }
      if (scanner.hasMore && !this.scanLiteral()) {
        this.step();
      }
    }
    enforceClauseLimits(this.problem.clauses, this.soft.clauses);
  }

  /** The fast path: takes a well-formed literal or zero straight from the bytes, if one is due. */
  private scanLiteral(): boolean {
    const { scanner } = this;
    if (this.target === undefined || this.line !== undefined || scanner.line !== this.clauseLine) {
      return false;
    }
    const { bytes } = scanner;
    const isNegated = bytes[scanner.position] === MINUS;
    const start = scanner.position + Number(isNegated);
    let end = start;
    let number = 0;
    while (isDigit(bytes[end]) && number <= MAX_ATOMS) {
      number = number * 10 + (bytes[end++] - DIGIT_ZERO);
    }
    const endsWord = end < scanner.limit && (bytes[end] === SPACE || isLineBreak(bytes[end]));
    if (end === start || !endsWord || number > MAX_ATOMS || (isNegated && number === 0)) {
      return false;
    }
    scanner.position = end;
    this.addLiteral(this.target, isNegated ? -number : number);
    return true;
  }

  /** The slow path, which can read anything: one line break or one word. */
  private step(): void {
    const { scanner } = this;
    if (scanner.atLineBreak) {
      this.line?.end();
      this.line = undefined;
      this.skipsRestOfLine = false;
      scanner.passLineBreak();
    } else if (this.line) {
      this.skipsRestOfLine = !this.line.word(scanner.word());
    } else {
      this.readWord(scanner.word());
      this.hasWords = true;
    }
  }

  private readWord(word: string): void {
    if (word === 'c' || word === CONTROL_Z || (!this.target && /^(c|C$)/.test(word))) {
      this.line = IGNORED_LINE;
      this.skipsRestOfLine = true;
    } else if (this.target) {
      this.readLiteral(this.target, word);
    } else if (word === 'p' || word === 'P') {
      this.openHeader();
    } else {
      this.target = word === 'h' ? this.problem.clauses : this.readWeight(word);
      this.clauseLine = this.scanner.line;
      this.clauseCount++;
    }
  }

  private openHeader(): void {
    const { scanner, header } = this;
    if (header) {
      throw scanner.error(`a second header follows the one on line ${header.location.line}`);
    }
    if (this.clauseCount > 0) {
      throw scanner.error('the header must come first, since it says which clauses are hard');
    }
    this.header = new WcnfHeader(scanner);
    this.line = this.header;
  }

  /** Gives the list that a clause of this weight belongs to. */
  private readWeight(word: string): IntLists {
    const { scanner, soft } = this;
    if (!isNumeral(word)) {
      const found = `expected a weight, a whole number from 0 up, but found ${quoted(word)}`;
      const { message, hint } = refusalByOpening(word) ?? { message: found, hint: CLAUSE_HINT };
      throw scanner.error(message, hint);
    }
    const weight = weightNamed(word);
    if (this.header && weight >= this.header.top) {
      return this.problem.clauses;
    }
    this.totalWeight += Number(weight);
    if (!Number.isSafeInteger(this.totalWeight)) {
      throw scanner.error(
        'the weights of the soft clauses reach 2^53, beyond which costs are not exact',
        'use smaller weights, and "h" for a hard clause',
      );
    }
    soft.weights.push(Number(weight));
    return soft.clauses;
  }

  private readLiteral(target: IntLists, word: string): void {
    const { scanner } = this;
    if (!/^[-+]?\d+$/.test(word) || /^[-+]0+$/.test(word)) {
      const { message, hint } = unexpectedWord(word, CLAUSE_HINT);
      throw scanner.error(message, word === 'h' ? 'end the clause before it with 0' : hint);
    }
    if (scanner.line !== this.clauseLine) {
      this.firstBrokenClause ??= scanner.locateWord();
      this.clauseLine = scanner.line;
    }
    if (Number(word) !== 0) {
      variableNamed(word.replace(/^[-+]/, ''), scanner);
    }
    this.addLiteral(target, Number(word));
  }

  private addLiteral(target: IntLists, number: number): void {
    if (number === 0) {
      target.close();
      this.target = undefined;
    } else {
      target.entries.push(fromDimacs(number));
      this.variableCount = Math.max(this.variableCount, Math.abs(number));
    }
  }

  private closeLastClause(): Diagnostic[] {
    const { target, clauseCount } = this;
    if (target === undefined) {
      return [];
    }
    const location = this.scanner.locateEndOfText();
    const declared = this.header?.clauseCount;
    const hasLiterals = target.entries.length > target.start(target.count);
    if (!hasLiterals || clauseCount < (declared ?? 0)) {
      const message = `the input ends inside clause ${clauseCount}`;
      throw new InputError({ message, hint: CUT_HINT, location });
    }
    target.close();
    const message = 'the last clause has no closing 0';
    return clauseCount === declared ? [] : [{ message, hint: CUT_HINT, location }];
  }

  private countWarnings(): Diagnostic[] {
    const { header, clauseCount, variableCount, firstBrokenClause: location } = this;
    const warnings: Diagnostic[] = [];
    if (location && clauseCount !== header?.clauseCount) {
      const message = 'this line continues a clause, so its first number is no weight';
      warnings.push({ message, hint: 'end every clause with 0', location });
    }
    if (header && variableCount > header.variableCount) {
      warnings.push(variableExcess(header.variableCount, variableCount, header.location));
    }
    if (header && clauseCount !== header.clauseCount) {
      warnings.push(countMismatch('clause', header.clauseCount, clauseCount, header.location));
    }
    if (!header && clauseCount === 0) {
      warnings.push({ message: 'the input has no header and no clauses', hint: CUT_HINT });
    }
    return warnings;
  }
}
