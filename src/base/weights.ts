import type { Lit } from './literal.js';
import { appendTo } from './maps.js';

/** Literals, each with a positive weight. */
export type Weights = Map<Lit, number>;

export function addWeight(weights: Weights, literal: Lit, change: number): void {
  if (change === 0) {
    return;
  }
  const weight = (weights.get(literal) ?? 0) + change;
  if (weight === 0) {
    weights.delete(literal);
  } else {
    weights.set(literal, weight);
  }
}

/** Takes the least of the literals' weights from each of them, and gives it. */
export function takeLeastWeight(weights: Weights, literals: readonly Lit[]): number {
  const least = literals.reduce((low, literal) => Math.min(low, weights.get(literal)!), Infinity);
  literals.forEach((literal) => addWeight(weights, literal, -least));
  return least;
}

/** The literals of at least this weight. Weights often repeat, so only they are sorted. */
export function heaviestFirst(weights: Weights, least = 0): Lit[] {
  const byWeight = new Map<number, Lit[]>();
  weights.forEach((weight, literal) => {
    if (weight >= least) {
      appendTo(byWeight, weight, literal);
    }
  });
  const sorted: Lit[] = [];
  for (const weight of Float64Array.from(byWeight.keys()).sort().reverse()) {
    byWeight.get(weight)!.forEach((literal) => sorted.push(literal));
  }
  return sorted;
}
