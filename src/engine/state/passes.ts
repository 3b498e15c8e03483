// A pass over the whole problem goes in slices, so that a limit is noticed soon whatever the size.
import type { ListPool } from '../../base/list-pool.js';
import type { Lit } from '../../base/literal.js';
import { inSlices, type Work } from '../../base/work.js';
import type { ClauseRef } from './clause-arena.js';
import type { State } from './state.js';

/** A list's header, or an atom's place in a few arrays, is as much to read as this many integers. */
const SLOTS_PER_KEY = 4;

/** A visit covers the clauses that start in its range, and gives the next. Later ones are left out. */
export function* overClauses(
  { clauses, options }: State,
  visit: (from: ClauseRef, to: number) => ClauseRef,
  first: ClauseRef = clauses.arena.first(),
): Work<void> {
  const end = clauses.arena.end;
  let next = first;
  while (next < end) {
    next = visit(next, Math.min(end, next + options.slice));
    if (end - first > options.slice) {
      yield;
    }
  }
}

/** The longer the pool's lists, the fewer literals make a slice. */
export function overLists(
  { atomCount, options }: State,
  pool: ListPool,
  visit: (from: Lit, to: Lit) => void,
): Work<void> {
  const slotsPerList = SLOTS_PER_KEY + pool.used / Math.max(1, 2 * atomCount);
  return inSlices(2 * atomCount, Math.ceil(options.slice / slotsPerList), visit);
}

/** For atoms, literals and the like. */
export function overIndices(
  { options }: State,
  count: number,
  visit: (from: number, to: number) => void,
): Work<void> {
  return inSlices(count, Math.ceil(options.slice / SLOTS_PER_KEY), visit);
}
