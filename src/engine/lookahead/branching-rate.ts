const MAX_NEWTON_STEPS = 50;
const PRECISION = 1e-6;

/**
 * How fast a search tree grows if every node's branches get this much nearer to the leaves: the
 * `rate` at which the shares `exp(-rate * gain)` add up to 1, the logarithm of Kullmann's τ. It
 * compares variables with different numbers of values. Gains must be positive.
 */
export function branchingRate(gains: readonly number[]): number {
  let rate = 0;
  for (let step = 0; step < MAX_NEWTON_STEPS; step++) {
    let excess = -1;
    let slope = 0;
    for (const gain of gains) {
      const share = Math.exp(-rate * gain);
      excess += share;
      slope += gain * share;
    }
    if (excess < PRECISION) {
      break;
    }
    rate += excess / slope;
  }
  return rate;
}
