import type { IntLists } from '../../base/int-lists.js';
import type { Work } from '../../base/work.js';
import { overIndices } from '../state/passes.js';
import type { State } from '../state/state.js';

/** Sizes the arena and the binary lists for a mass of new clauses, which spares them growing. */
export function* reserveRoom(state: State, clauses: IntLists, first: number): Work<void> {
  const { kernel } = state;
  const { arena, binaries } = state.clauses;
  const count = clauses.count - first;
  const literalCount = clauses.start(clauses.count) - clauses.start(first);
  let pairs = 0;
  yield* overIndices(state, count, (from, to) => {
    pairs += announcePairs(state, clauses, first + from, first + to);
  });
  const longLiterals = literalCount - 2 * pairs;
  if (pairs > 0) {
    kernel.run(binaries, binaries.layOut);
  }
  // Room that is never written costs no memory, and saves copying when learning begins.
  kernel.run(arena, arena.reserve, count - pairs, longLiterals + (longLiterals >> 1));
}

/** Gives how many of these clauses are binary. */
function announcePairs(state: State, clauses: IntLists, from: number, to: number): number {
  const { binaries } = state.clauses;
  const literals = clauses.entries.items;
  let pairs = 0;
  for (let index = from; index < to; index++) {
    const start = clauses.start(index);
    if (clauses.end(index) - start === 2) {
      binaries.announce(literals[start], 1);
      binaries.announce(literals[start + 1], 1);
      pairs++;
    }
  }
  return pairs;
}
