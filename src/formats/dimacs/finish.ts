import type { SourceLocation } from '../../base/errors.js';
import type { Input, ReadOptions } from '../input.js';
import { enforceClauseLimits } from '../scan/clause-limits.js';
import { countMismatch, variableExcess } from '../scan/warnings.js';
import { takeCalls } from './calls.js';
import { settleClauseEnds } from './clause-ends.js';
import type { Draft } from './draft.js';
import { headerCounts, separateMarked } from './marks.js';

/** Makes a problem of the draft, once the whole text has been read. */
export function finishDraft(draft: Draft, endOfText: SourceLocation, options: ReadOptions): Input {
  const { problem, header, marks, variableCount } = draft;
  settleClauseEnds(draft, endOfText);
  enforceClauseLimits(problem.clauses);

  const warnings = [...draft.warnings];
  const { count } = problem.clauses;
  if (header && variableCount > header.variableCount) {
    warnings.push(variableExcess(header.variableCount, variableCount, header.location));
  }
  if (header && !headerCounts(count, marks).includes(header.clauseCount)) {
    warnings.push(countMismatch('clause', header.clauseCount, count, header.location));
  }

  draft.domains.resolve(problem, Math.max(variableCount, header?.variableCount ?? 0));
  const calls = separateMarked(problem, marks);
  const input: Input = { problem, format: dialectOf(draft), warnings };
  if (calls.length > 0) {
    takeCalls(input, calls, options);
  }
  problem.names.numericBooleans = input.format === 'fd';
  if (draft.projection) {
    input.projection = [...new Set(draft.projection)];
  }
  return input;
}

function dialectOf({ domains, namedFormat, problem }: Draft): Input['format'] {
  if (domains.inUse || namedFormat === 'fd') {
    return 'fd';
  }
  if (problem.atLeasts.length > 0) {
    return 'knf';
  }
  return problem.xors.count > 0 ? 'xcnf' : 'cnf';
}
