import { InputError } from '../../base/errors.js';
import { negate } from '../../base/literal.js';
import type { AtLeast } from '../../problem/constraints.js';
import type { Problem } from '../../problem/problem.js';
import type { SolveCall } from '../input.js';

/** Says that a list of literals is no clause but an XOR, a count or assumptions. */
export interface Mark {
  /** The word that made it so. */
  readonly kind: 'x' | 'k' | 'g' | 'a' | '<=' | '>=';
  readonly line: number;
  /** The list's index among the draft's clauses. */
  clause: number;
  bound: number;
}

export function endsWithBound({ kind }: Mark): boolean {
  return kind === '<=' || kind === '>=';
}

/** What a header may say of this many lists, since it may leave out the XORs, the counts or both. */
export function headerCounts(total: number, marks: readonly Mark[]): number[] {
  const xors = marks.reduce((count, { kind }) => count + (kind === 'x' ? 1 : 0), 0);
  return [total, total - xors, total - (marks.length - xors), total - marks.length];
}

/** Moves the marked lists from the problem's clauses to where they belong. Gives the `a` lines. */
export function separateMarked(problem: Problem, marks: readonly Mark[]): SolveCall[] {
  const calls: SolveCall[] = [];
  if (marks.length === 0) {
    return calls;
  }
  const { clauses } = problem;
  const { items } = clauses.entries;
  const ends = clauses.ends().slice();
  clauses.clear();
  let start = 0;
  let next = 0;
  ends.forEach((end, clause) => {
    const mark = marks[next]?.clause === clause ? marks[next++] : undefined;
    if (mark === undefined || mark.kind === 'x') {
      const lists = mark ? problem.xors : clauses;
      lists.entries.pushRange(items, start, end);
      lists.close();
    } else if (mark.kind === 'a') {
      calls.push({ clauseCount: clauses.count, assumptions: [...items.subarray(start, end)] });
    } else {
      problem.atLeasts.push(countOf(items.slice(start, end), mark));
    }
    start = end;
  });
  return calls;
}

function countOf(literals: Int32Array, { kind, bound, line }: Mark): AtLeast {
  if (kind === '<=') {
    return atLeast(literals.map(negate), literals.length - bound);
  }
  if (kind !== 'g') {
    return atLeast(literals, bound);
  }
  if (literals.length === 0) {
    throw new InputError({
      message: 'the "g" line has no guard',
      hint: 'write "g BOUND GUARD LITERAL ... 0"',
      location: { line, column: 1 },
    });
  }
  return { ...atLeast(literals.subarray(1), bound), unless: literals[0] };
}

/** Bounds far out of range mean the same as those just outside it, which are exact integers. */
function atLeast(literals: Int32Array, bound: number): AtLeast {
  return { literals, bound: Math.max(0, Math.min(bound, literals.length + 1)) };
}
