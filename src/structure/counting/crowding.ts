import type { ClauseView } from '../clause-view.js';
import { Memberships } from './memberships.js';

/** Search settles a contest between fewer clauses than this at once. */
const MIN_RIVALS = 3;

/**
 * A quick look at whether counting over these groups stands a chance: several clauses must have
 * all their literals in groups that reach beyond the clause.
 */
export function hasCrowdedClauses(
  { long, literalCount }: ClauseView,
  groups: Int32Array[],
): boolean {
  const memberships = new Memberships(groups, literalCount);
  const literals = long.entries.items;
  let rivals = 0;
  for (let clause = 0; clause < long.count && rivals < MIN_RIVALS; clause++) {
    const start = long.start(clause);
    let fewest = memberships.counts[literals[start]];
    for (let index = start + 1; index < long.end(clause) && fewest > 0; index++) {
      fewest = Math.min(fewest, memberships.counts[literals[index]]);
    }
    if (fewest === 1) {
      memberships.markMatesOf(literals[start]);
      rivals += Number(!long.view(clause).every((literal) => memberships.isMate(literal)));
    } else if (fewest > 1) {
      rivals++;
    }
  }
  return rivals === MIN_RIVALS;
}
