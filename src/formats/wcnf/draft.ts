import { InputError, type Diagnostic, type SourceLocation } from '../../base/errors.js';
import type { IntLists } from '../../base/int-lists.js';
import { fromDimacs } from '../../base/literal.js';
import { Problem } from '../../problem/problem.js';
import type { Header } from '../dimacs/header-line.js';
import type { Input } from '../input.js';
import { enforceClauseLimits } from '../scan/clause-limits.js';
import type { Scanner } from '../scan/scanner.js';
import { countMismatch, CUT_HINT, variableExcess, ZERO_HINT } from '../scan/warnings.js';
import { SoftClauses } from './soft-clauses.js';

/** Exact, however long the numeral is. A top is often too large for a number. */
export type Weight = bigint | number;

export function weightNamed(numeral: string): Weight {
  const weight = Number(numeral);
  return Number.isSafeInteger(weight) ? weight : BigInt(numeral);
}

/** What a WCNF file has said so far. */
export class Draft {
  header: Header | undefined = undefined;
  /** The least weight of a hard clause. */
  top: Weight = Infinity;
  clauseCount = 0;
  /** Where the open clause goes, from its weight until its zero. */
  target: IntLists | undefined = undefined;
  /** The first place where a line continues a clause. */
  firstContinuation: SourceLocation | undefined = undefined;
  private readonly problem = new Problem();
  private readonly soft = new SoftClauses();
  private variableCount = 0;
  private totalWeight = 0;

  openClause(weight: Weight, scanner: Scanner): void {
    this.clauseCount++;
    if (weight >= this.top) {
      this.target = this.problem.clauses;
      return;
    }
    this.totalWeight += Number(weight);
    if (!Number.isSafeInteger(this.totalWeight)) {
      throw scanner.error(
        'the weights of the soft clauses reach 2^53, beyond which costs are not exact',
        'use smaller weights, and "h" for a hard clause',
      );
    }
    this.soft.weights.push(Number(weight));
    this.target = this.soft.clauses;
  }

  /** Takes a literal of the open clause, or the zero that closes it. */
  add(target: IntLists, number: number): void {
    if (number === 0) {
      target.close();
      this.target = undefined;
    } else {
      target.entries.push(fromDimacs(number));
      this.variableCount = Math.max(this.variableCount, Math.abs(number));
    }
  }

  enforceLimits(): void {
    enforceClauseLimits(this.problem.clauses, this.soft.clauses);
  }

  finish(endOfText: SourceLocation): Input {
    const { problem } = this;
    const warnings = [...this.closeLastClause(endOfText), ...this.countWarnings()];
    this.enforceLimits();
    problem.variables.addBooleans(Math.max(this.variableCount, this.header?.variableCount ?? 0));
    this.soft.addTo(problem);
    return { problem, format: 'wcnf', warnings };
  }

  private closeLastClause(location: SourceLocation): Diagnostic[] {
    const { target, clauseCount } = this;
    if (target === undefined) {
      return [];
    }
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
    const { header, clauseCount, variableCount, firstContinuation: location } = this;
    const warnings: Diagnostic[] = [];
    if (location && clauseCount !== header?.clauseCount) {
      const message = 'this line continues a clause, so its first number is no weight';
      warnings.push({ message, hint: ZERO_HINT, location });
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
