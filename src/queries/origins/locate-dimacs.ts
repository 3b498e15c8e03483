import type { Work } from '../../base/work.js';
import type { Problem } from '../../problem/problem.js';
import {
  CONSTRAINTS_PER_PAUSE,
  type Given,
  type ListName,
  type Part,
  type Written,
} from './given.js';
import { Words, ZERO } from './words.js';

const RELATION = /^[<>]=/;
/** By a constraint's first word, how many come before its literals: the mark, a bound, a guard. */
const LEADING_WORDS = new Map([
  ['x', 1],
  ['k', 2],
  ['g', 3],
]);

/**
 * Finds the line and text of each constraint of a DIMACS file. The problem tells how many literals
 * each has, so it ends where the reader ended it, even in a file that lacks zeros.
 */
export function* locateInDimacs(
  lines: readonly string[],
  problem: Problem,
  given: Given,
): Work<Written[]> {
  const words = new Words(lines);
  const written: Written[] = [];
  const counts = { clauses: 0, xors: 0, atLeasts: 0 };
  while (words.peek(0) !== undefined) {
    const { line } = words;
    const part = identify(words, problem, counts);
    if (part.index >= given[part.list]) {
      return [];
    }
    counts[part.list]++;
    const text = words.take(lengthOf(part, words, problem)).join(' ');
    if (written.push({ parts: [part], origin: { line, text } }) % CONSTRAINTS_PER_PAUSE === 0) {
      yield;
    }
  }
  return written;
}

function identify(words: Words, { atLeasts }: Problem, next: Record<ListName, number>): Part {
  const first = words.peek(0)!;
  if (first.startsWith('x')) {
    return { list: 'xors', index: next.xors };
  }
  const size = atLeasts.at(next.atLeasts)?.literals.length;
  const hasBound = size !== undefined && RELATION.test(words.peek(size) ?? '');
  const isCount = first === 'k' || first === 'g' || hasBound;
  return isCount
    ? { list: 'atLeasts', index: next.atLeasts }
    : { list: 'clauses', index: next.clauses };
}

/** How many words the constraint has. */
function lengthOf({ list, index }: Part, words: Words, problem: Problem): number {
  const first = words.peek(0)!;
  let length =
    list === 'atLeasts'
      ? problem.atLeasts[index].literals.length
      : problem[list].end(index) - problem[list].start(index);
  length += LEADING_WORDS.get(first) ?? 0;
  const after = words.peek(length) ?? '';
  if (list === 'atLeasts' && RELATION.test(after)) {
    length += after.length > 2 ? 1 : 2;
    return words.endsLine(length) ? length : length + 1;
  }
  return ZERO.test(after) ? length + 1 : length;
}
