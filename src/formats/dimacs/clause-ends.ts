import { InputError, type SourceLocation } from '../../base/errors.js';
import type { IntLists } from '../../base/int-lists.js';
import { CUT_HINT, ZERO_HINT } from '../scan/warnings.js';
import type { Draft } from './draft.js';
import { endsWithBound, headerCounts } from './marks.js';

/** The clauses as they are if both zeros and lines end them. */
interface Pieces {
  readonly ends: Int32Array;
  /** For each clause that zeros alone give, the open one included, the index of its first piece. */
  readonly firsts: Int32Array;
}

/** Decides where the clauses end in a file that may lack zeros, by the header's count. */
export function settleClauseEnds(draft: Draft, endOfText: SourceLocation): void {
  const { problem, header, marks, hasOpenClause, zeroCount } = draft;
  const { clauses } = problem;
  const declared = header?.clauseCount;
  const fits = (count: number): boolean =>
    declared !== undefined && headerCounts(count, marks).includes(declared);
  const countByZeros = clauses.count + (hasOpenClause ? 1 : 0);
  const lineEnds = draft.openLineEnds.view();
  const lacksAllZeros = zeroCount === 0 && (hasOpenClause || draft.endsByNextLine > 0);

  // With marks, a header has several meanings, so both readings may fit.
  if (lineEnds.length > 0 && (!fits(countByZeros) || marks.length > 0 || lacksAllZeros)) {
    const pieces = cutAtLines(clauses, lineEnds);
    const countByLines = pieces.ends.length;
    const isCutInFirstClause = countByLines === 1 && declared !== undefined && declared > 1;
    const linesDecide = fits(countByZeros)
      ? lacksAllZeros && countByLines > countByZeros && fits(countByLines)
      : fits(countByLines) || (zeroCount === 0 && !isCutInFirstClause);
    if (linesDecide) {
      endClausesAtLines(draft, pieces);
      return;
    }
    if (countByLines > countByZeros && fits(countByZeros)) {
      warnOfJoinedLines(draft, countByLines, fits(countByLines));
    }
  }
  if (draft.endsByNextLine > 0) {
    draft.warn({
      message: `the closing 0 is missing on ${draft.endsByNextLine} of the lines that an XOR, a count or an "a" line follows`,
      hint: ZERO_HINT,
    });
  }
  if (hasOpenClause) {
    closeLastClause(draft, fits(countByZeros), endOfText);
  }
}

function warnOfJoinedLines(draft: Draft, countByLines: number, linesFit: boolean): void {
  if (linesFit) {
    draft.warn({
      message: `only zeros end clauses here, but the header's count also fits if lines end them`,
      hint: `${ZERO_HINT}, and keep each on one line`,
    });
  } else if (draft.zeroCount === 0 && draft.hasOpenClause) {
    const joined = countByLines - draft.problem.clauses.count;
    draft.warn({
      message: `${joined} lines without a closing 0 are joined, as the header's count says`,
      hint: ZERO_HINT,
    });
  }
}

function closeLastClause(draft: Draft, countFits: boolean, location: SourceLocation): void {
  const { clauses } = draft.problem;
  const count = clauses.count + 1;
  const declared = draft.header?.clauseCount;
  if (declared !== undefined && !countFits && count - draft.marks.length < declared) {
    const message = `the input ends inside clause ${count} of ${declared}`;
    throw new InputError({ message, hint: CUT_HINT, location });
  }
  // A header that leaves such lines out cannot vouch that this is the last.
  if (draft.openMark && count !== declared) {
    draft.warn({ message: 'the last constraint has no closing 0', hint: CUT_HINT, location });
  }
  clauses.close();
}

/** A zero after a line's end adds nothing. */
function cutAtLines(clauses: IntLists, lineEnds: Int32Array): Pieces {
  const ends = new Int32Array(clauses.count + lineEnds.length);
  const firsts = new Int32Array(clauses.count + 1);
  let count = 0;
  let next = 0;
  for (let clause = 0; clause < clauses.count; clause++) {
    const end = clauses.end(clause);
    for (; next < lineEnds.length && lineEnds[next] <= end; next++) {
      if (lineEnds[next] < end) {
        ends[count++] = lineEnds[next];
      }
    }
    ends[count++] = end;
    firsts[clause + 1] = count;
  }
  ends.set(lineEnds.subarray(next), count);
  return { ends: ends.subarray(0, count + lineEnds.length - next), firsts };
}

function endClausesAtLines(draft: Draft, { ends, firsts }: Pieces): void {
  const unclosed = ends.length - draft.zeroCount - draft.endsByBound;
  draft.warn({
    message: `each line is read as a clause, since the closing 0 is missing on ${unclosed} of them`,
    hint: ZERO_HINT,
  });
  for (const mark of draft.marks) {
    mark.clause = endsWithBound(mark) ? firsts[mark.clause + 1] - 1 : firsts[mark.clause];
  }
  const { clauses } = draft.problem;
  clauses.clear();
  for (const end of ends) {
    clauses.entries.length = end;
    clauses.close();
  }
}
