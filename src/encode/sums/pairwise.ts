import { clausesOfWidth } from '../size.js';
import { coverClauses } from '../subsets.js';
import type { SumEncoding } from './sum.js';

/** A clause for each set of literals that cannot all be false. No helpers; for counts only. */
export const pairwise: SumEncoding = {
  size({ literals, bound }) {
    const width = Math.min(literals.length, literals.length - bound + 1);
    const count = bound === 0 ? 0 : binomial(literals.length, width);
    return clausesOfWidth(count, width + 1);
  },

  encode(circuit, { literals, weights, bound, unless }) {
    for (const clause of coverClauses(literals, weights, bound)) {
      clause.push(unless);
      circuit.clause(clause);
    }
  },
};

function binomial(items: number, chosen: number): number {
  let ways = 1;
  for (let step = 1; step <= Math.min(chosen, items - chosen); step++) {
    ways = (ways * (items - step + 1)) / step;
  }
  return ways;
}
