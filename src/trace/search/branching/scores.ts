import type { Lit } from '../../../base/literal.js';

/** Compared element by element. */
export type Score = readonly number[];

/** The first of the literals with the highest score. There must be one. */
export function best(literals: Iterable<Lit>, scoreOf: (literal: Lit) => Score): Lit {
  let leader: { literal: Lit; score: Score } | undefined;
  for (const literal of literals) {
    const score = scoreOf(literal);
    if (leader === undefined || exceeds(score, leader.score)) {
      leader = { literal, score };
    }
  }
  return leader!.literal;
}

function exceeds(score: Score, other: Score): boolean {
  const place = score.findIndex((part, index) => part !== other[index]);
  return place >= 0 && score[place] > other[place];
}
