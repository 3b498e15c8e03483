import { negate, type Lit } from '../base/literal.js';

/** The clauses, one for each sign pattern of one parity, which say that an odd number hold. */
export function* parityClauses(literals: readonly Lit[]): Generator<Lit[]> {
  for (let pattern = 0; pattern < parityClauseCount(literals); pattern++) {
    yield parityClause(literals, pattern);
  }
}

export function parityClauseCount(literals: readonly Lit[]): number {
  return 2 ** Math.max(0, literals.length - 1);
}

/** The pattern's bits say which literals to negate. The last literal makes their number even. */
export function parityClause(literals: readonly Lit[], pattern: number): Lit[] {
  const clause = literals.slice();
  let isOdd = false;
  for (let index = 0; index < clause.length; index++) {
    if (index === clause.length - 1 ? isOdd : ((pattern >> index) & 1) === 1) {
      clause[index] = negate(clause[index]);
      isOdd = !isOdd;
    }
  }
  return clause;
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
