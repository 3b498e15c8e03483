import type { IntLists } from '../../base/int-lists.js';
import { IntVector } from '../../base/int-vector.js';
import { scramble } from '../../base/random.js';
import { inSlices, type Work } from '../../base/work.js';

export const MAX_CLAUSE_SIZE = 10;
const CLAUSES_PER_PAUSE = 15_000;
const SLOTS_PER_LITERAL = 8;
const MAX_SLOTS = 2 ** 27;
/** Counts stop here: a remainder that two clauses have. */
const SHARED = 2;

/**
 * The short clauses in which each literal can be swapped for another to give a clause again, as in
 * every at-most-k group. It compares hashes, so a few others slip in.
 */
export function* overlappingClauses(clauses: IntLists): Work<Int32Array> {
  const wanted = Math.min(MAX_SLOTS, SLOTS_PER_LITERAL * clauses.entries.length + 1);
  const counts = new Uint8Array(2 ** Math.ceil(Math.log2(wanted)));
  const found = new IntVector();
  yield* inSlices(clauses.count, CLAUSES_PER_PAUSE, (from, to) => {
    for (let clause = from; clause < to; clause++) {
      countRemainders(clauses, clause, counts, 1);
    }
  });
  yield* inSlices(clauses.count, CLAUSES_PER_PAUSE, (from, to) => {
    for (let clause = from; clause < to; clause++) {
      if (countRemainders(clauses, clause, counts, 0) === SHARED) {
        found.push(clause);
      }
    }
  });
  return found.view();
}

/** Adds to the count of the clause less each one of its literals, and gives the lowest count. */
function countRemainders(
  clauses: IntLists,
  clause: number,
  counts: Uint8Array,
  step: number,
): number {
  const literals = clauses.entries.items;
  const start = clauses.start(clause);
  const end = clauses.end(clause);
  if (end - start > MAX_CLAUSE_SIZE) {
    return 0;
  }
  let hash = 0;
  for (let index = start; index < end; index++) {
    hash ^= scramble(literals[index] + 1);
  }
  let lowest = SHARED;
  for (let index = start; index < end; index++) {
    const slot = (hash ^ scramble(literals[index] + 1)) & (counts.length - 1);
    counts[slot] = Math.min(SHARED, counts[slot] + step);
    lowest = Math.min(lowest, counts[slot]);
  }
  return lowest;
}
