// The rules that count how often each open literal occurs in unsatisfied clauses.
import { negate, type Lit } from '../../../base/literal.js';
import type { Trail } from '../trail.js';
import type { Brancher } from './brancher.js';
import { best, type Score } from './scores.js';

/** MOMS looks first at the sum of the two sides' counts, and then at their balance. */
const MOMS_FACTOR = 2 ** 10;

/** The open literals of the unsatisfied clauses. A clause's size is its number of open literals. */
class Census {
  /** In ascending order. */
  readonly sizes: number[];
  /** By literal and size, the total weight of its clauses. */
  private readonly weights = new Map<Lit, Map<number, number>>();

  constructor(trail: Trail, weightOf: (clause: number) => number) {
    const { books } = trail;
    const sizes = new Set<number>();
    books.clauses.forEach(({ literals }, clause) => {
      if (books.isSatisfied(clause)) {
        return;
      }
      const size = books.openCount(clause);
      sizes.add(size);
      for (const literal of literals.filter((each) => trail.isOpen(each))) {
        const bySize = this.weights.get(literal) ?? new Map<number, number>();
        this.weights.set(literal, bySize.set(size, (bySize.get(size) ?? 0) + weightOf(clause)));
      }
    });
    this.sizes = [...sizes].sort((first, second) => first - second);
  }

  get literals(): Iterable<Lit> {
    return this.weights.keys();
  }

  count(literal: Lit, size: number): number {
    return this.weights.get(literal)?.get(size) ?? 0;
  }

  total(literal: Lit): number {
    return this.sizes.reduce((sum, size) => sum + this.count(literal, size), 0);
  }

  /** Jeroslow and Wang's measure: each clause counts 2^−size. */
  jw(literal: Lit): number {
    return this.sizes.reduce((sum, size) => sum + this.count(literal, size) * 2 ** -size, 0);
  }
}

type Rule = (census: Census, literal: Lit) => Score;

export const dlis: Rule = (census, literal) => [census.total(literal)];

export const jeroslowWang: Rule = (census, literal) => [census.jw(literal)];

// In the two-sided rules a literal ties with its complement until the last element.

export const twoSidedJeroslowWang: Rule = (census, literal) => [
  census.jw(literal) + census.jw(negate(literal)),
  census.jw(literal),
];

export const moms: Rule = (census, literal) => {
  const own = census.count(literal, census.sizes[0]);
  const opposite = census.count(negate(literal), census.sizes[0]);
  return [(own + opposite) * MOMS_FACTOR + own * opposite, own];
};

export const bohm: Rule = (census, literal) => {
  const bySize = census.sizes.map((size) => {
    const sides = [census.count(literal, size), census.count(negate(literal), size)];
    return Math.max(...sides) + 2 * Math.min(...sides);
  });
  return [...bySize, census.total(literal)];
};

export function byOccurrences(rule: Rule, trail: Trail): Brancher {
  return { choose: () => choose(rule, new Census(trail, () => 1)) };
}

/** A clause's weight starts at 1, and grows by 1 each time that it is falsified. */
export function byWeightedOccurrences(rule: Rule, trail: Trail): Brancher {
  const weights = new Map<number, number>();
  const weightOf = (clause: number): number => weights.get(clause) ?? 1;
  return {
    choose: () => choose(rule, new Census(trail, weightOf)),
    onConflict: (clause) => weights.set(clause, weightOf(clause) + 1),
  };
}

function choose(rule: Rule, census: Census): Lit {
  return best(census.literals, (literal) => rule(census, literal));
}
