import { InputError, type SourceLocation } from '../../base/errors.js';
import type { IntLists } from '../../base/int-lists.js';
import { Problem } from '../../problem/problem.js';
import type { Draft } from './draft.js';

const ZERO_HINT = 'end every clause with 0';

/**
 * Decides where the clauses end in a file that may lack zeros, by the header's count. The problem
 * that it gives has the draft's literals at the same offsets, and no variables yet.
 */
export function settleClauseEnds(draft: Draft, endOfText: SourceLocation): Problem {
  const { problem, header, hasOpenClause } = draft;
  const { clauses } = problem;
  const declared = header?.clauseCount;
  const countByZeros = clauses.count + (hasOpenClause ? 1 : 0);
  const lineEnds = draft.openLineEnds.view();
  const lacksAllZeros = clauses.count === 0 && hasOpenClause;

  if (countByZeros !== declared && lineEnds.length > 0) {
    const ends = mergedEnds(clauses, lineEnds);
    const isCutInFirstClause = ends.length === 1 && declared !== undefined && declared > 1;
    if (ends.length === declared || (lacksAllZeros && !isCutInFirstClause)) {
      const unclosed = ends.length - clauses.count;
      draft.warn({
        message: `each line is read as a clause, since the closing 0 is missing on ${unclosed} of them`,
        hint: ZERO_HINT,
      });
      return splitAt(clauses, ends);
    }
  }
  if (!hasOpenClause) {
    return problem;
  }
  if (declared !== undefined && countByZeros < declared) {
    throw new InputError({
      message: `the input ends inside clause ${countByZeros} of ${declared}`,
      hint: 'the file may be cut short',
      location: endOfText,
    });
  }
  if (lacksAllZeros && lineEnds.length > 1) {
    draft.warn({
      message: `${lineEnds.length} lines without a closing 0 are read as one clause, as the header says`,
      hint: ZERO_HINT,
    });
  }
  clauses.close();
  return problem;
}

/** Where clauses end if both zeros and lines end them. A zero after a line's end adds nothing. */
function mergedEnds(clauses: IntLists, lineEnds: Int32Array): Int32Array {
  const ends = new Int32Array(clauses.count + lineEnds.length);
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
  }
  ends.set(lineEnds.subarray(next), count);
  return ends.subarray(0, count + lineEnds.length - next);
}

function splitAt({ entries }: IntLists, ends: Int32Array): Problem {
  const problem = new Problem();
  const { clauses } = problem;
  clauses.entries.items = entries.items;
  for (const end of ends) {
    clauses.entries.length = end;
    clauses.close();
  }
  return problem;
}
