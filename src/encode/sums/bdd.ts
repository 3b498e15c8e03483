import type { Lit } from '../../base/literal.js';
import { FALSE, TRUE } from '../circuit.js';
import { clausesOfWidth, MONOTONE_ITE_SIZE, plus, times } from '../size.js';
import { suffixTotals } from '../subsets.js';
import type { SumEncoding } from './sum.js';

/** A reduced decision diagram. Each node says that the terms from one on reach some need. */
export const bdd: SumEncoding = {
  size({ weights, bound }) {
    const totalFrom = suffixTotals(weights);
    const slack = totalFrom[0] - bound;
    let nodes = 0;
    let width = 1;
    weights.forEach((_, index) => {
      const spent = totalFrom[0] - totalFrom[index];
      width = Math.min(width, bound, slack + 1, spent + 1, totalFrom[index]);
      nodes += width;
      width *= 2;
    });
    return plus(times(nodes, MONOTONE_ITE_SIZE), clausesOfWidth(1, 2));
  },

  encode(circuit, { literals, weights, bound, unless }) {
    const needsAt = openNeeds(weights, bound);
    let below = new Map<number, Lit>();
    const reaches = (need: number): Lit => (need <= 0 ? TRUE : (below.get(need) ?? FALSE));
    for (let index = weights.length - 1; index >= 0; index--) {
      const level = new Map<number, Lit>();
      let last = { easy: FALSE, hard: FALSE, node: FALSE };
      // Needs that make the same node are neighbors, since they come in order.
      for (const need of needsAt[index]) {
        const easy = reaches(need - weights[index]);
        const hard = reaches(need);
        if (easy !== last.easy || hard !== last.hard) {
          last = { easy, hard, node: circuit.monotoneIte(literals[index], easy, hard) };
        }
        level.set(need, last.node);
      }
      below = level;
    }
    circuit.clause([reaches(bound), unless]);
  },
};

/** For each term, in order, what may still be needed when it is reached, if neither met nor hopeless. */
function openNeeds(weights: readonly number[], bound: number): Float64Array[] {
  const totalFrom = suffixTotals(weights);
  let needs = [bound];
  return weights.map((weight, index) => {
    const open = [...new Set(needs)].filter((need) => need > 0 && need <= totalFrom[index]);
    needs = open.flatMap((need) => [need, need - weight]);
    return Float64Array.from(open).sort();
  });
}
