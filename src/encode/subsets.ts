import { negate, type Lit } from '../base/literal.js';

/** The clauses, one for each sign pattern of one parity, which say that an odd number hold. */
export function* parityClauses(literals: readonly Lit[]): Generator<Lit[]> {
  const count = 2 ** Math.max(0, literals.length - 1);
  for (let pattern = 0; pattern < count; pattern++) {
    const signs = paritySigns(literals, pattern);
    yield literals.map((literal, index) => signed(literal, signs, index));
  }
}

/** A bit for each literal that a clause negates: the pattern's, and a last to make their number even. */
export function paritySigns(literals: readonly Lit[], pattern: number): number {
  let last = 0;
  for (let rest = pattern; rest > 0; rest >>= 1) {
    last ^= rest & 1;
  }
  return pattern | (last << (literals.length - 1));
}

export function signed(literal: Lit, signs: number, index: number): Lit {
  return ((signs >> index) & 1) === 1 ? negate(literal) : literal;
}

/**
 * The clauses which say that a sum reaches its bound: one for each minimal set of terms that it
 * cannot do without. The weights must descend.
 */
export function* coverClauses(
  literals: readonly Lit[],
  weights: readonly number[],
  bound: number,
): Generator<Lit[]> {
  const totalFrom = suffixTotals(weights);
  const chosen: number[] = [];
  let slack = totalFrom[0] - bound;
  let next = 0;
  for (;;) {
    if (slack >= 0 && totalFrom[next] > slack) {
      slack -= weights[next];
      chosen.push(next++);
      continue;
    }
    if (slack < 0) {
      yield chosen.map((index) => literals[index]);
    }
    const dropped = chosen.pop();
    if (dropped === undefined) {
      return;
    }
    slack += weights[dropped];
    next = dropped + 1;
  }
}

/** For each index, and for the end, the total of the weights from there on. */
export function suffixTotals(weights: readonly number[]): Float64Array {
  const totals = new Float64Array(weights.length + 1);
  for (let index = weights.length - 1; index >= 0; index--) {
    totals[index] = totals[index + 1] + weights[index];
  }
  return totals;
}
