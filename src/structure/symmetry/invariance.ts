import type { Effort } from '../../base/effort.js';
import type { Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import type { AtLeast } from '../../problem/constraints.js';
import type { Problem } from '../../problem/problem.js';

type Permutation = (literal: Lit) => Lit;

/** Spelling a literal out costs far more than fetching it. */
const TICKS_PER_LITERAL = 20;

/** Whether each permutation turns every clause and sum into one. False if the effort runs out. */
export function* isInvariant(
  problem: Problem,
  permutations: readonly Permutation[],
  effort: Effort,
): Work<boolean> {
  const given = new Set<string>();
  const images = new Set<string>();
  for (const sum of clausesAndSums(problem)) {
    const moves = (permute: Permutation): boolean =>
      sum.literals.some((literal) => permute(literal) !== literal) ||
      (sum.unless !== undefined && permute(sum.unless) !== sum.unless);
    // What no permutation moves is not the image of anything else.
    if (permutations.some(moves)) {
      given.add(spell(sum, (literal) => literal));
      permutations.forEach((permute) => images.add(spell(sum, permute)));
      effort.spend(TICKS_PER_LITERAL * sum.literals.length);
    }
    effort.spend(sum.literals.length);
    if (effort.isSpent) {
      return false;
    }
    if (effort.takePause()) {
      yield;
    }
  }
  return [...images].every((image) => given.has(image));
}

function* clausesAndSums({ clauses, atLeasts }: Problem): Generator<AtLeast> {
  for (const literals of clauses) {
    yield { literals, bound: 1 };
  }
  yield* atLeasts;
}

/** The same text for sums that differ only in the order of their terms. */
function spell({ literals, weights, bound, unless }: AtLeast, permute: Permutation): string {
  const terms = weights
    ? Array.from(literals, (literal, index) => `${weights[index]}*${permute(literal)}`).sort()
    : literals.map(permute).sort();
  return `${terms.join()}>=${bound}|${unless === undefined ? '' : permute(unless)}`;
}
