import type { Diagnostic, SourceLocation } from '../../base/errors.js';
import { IntVector } from '../../base/int-vector.js';
import { Problem } from '../../problem/problem.js';
import type { Var } from '../../problem/variables.js';
import { Domains } from './domains.js';

export interface Header {
  readonly variableCount: number;
  readonly clauseCount: number;
  readonly location: SourceLocation;
}

const MOST_WARNINGS = 20;

/**
 * What a DIMACS file has said so far. Atoms cannot be numbered before every domain is known, so
 * until the end the clauses hold literals of variables, and `domains` holds their values.
 */
export class Draft {
  readonly problem = new Problem();
  readonly domains = new Domains();
  readonly warnings: Diagnostic[] = [];
  header: Header | undefined = undefined;
  /** The largest variable number in the body. */
  variableCount = 0;
  projection: Var[] | undefined = undefined;
  /** Where lines ended inside a clause, as offsets into the clauses' literals. */
  readonly openLineEnds = new IntVector();

  get hasOpenClause(): boolean {
    const { clauses } = this.problem;
    return clauses.entries.length > clauses.start(clauses.count);
  }

  get hasClauses(): boolean {
    return this.problem.clauses.count > 0 || this.hasOpenClause;
  }

  get isEmpty(): boolean {
    return this.header === undefined && !this.hasClauses && !this.domains.inUse;
  }

  /** Whether an open clause has gained no literal since the last line ended. */
  get lineHasNoLiteral(): boolean {
    const { openLineEnds } = this;
    return openLineEnds.length > 0 && openLineEnds.last() === this.problem.clauses.entries.length;
  }

  mention(variable: Var): void {
    this.variableCount = Math.max(this.variableCount, variable + 1);
  }

  endLine(): void {
    if (this.hasOpenClause && !this.lineHasNoLiteral) {
      this.openLineEnds.push(this.problem.clauses.entries.length);
    }
  }

  warn(warning: Diagnostic): void {
    if (this.warnings.length < MOST_WARNINGS) {
      this.warnings.push(warning);
    }
  }
}
