import { negate } from '../../base/literal.js';
import { FALSE, TRUE } from '../circuit.js';
import { clausesOfWidth, MONOTONE_ITE_SIZE, plus, times } from '../size.js';
import type { SumEncoding } from './sum.js';

/** Sinz's counter, here of the false literals so far, which must not pass the slack. */
export const sequential: SumEncoding = {
  size({ literals, bound }) {
    const cells = (literals.length - bound) * bound;
    return plus(times(cells, MONOTONE_ITE_SIZE), clausesOfWidth(bound, 3));
  },

  encode(circuit, { literals, bound, unless }) {
    const slack = literals.length - bound;
    const atLeastFalse = [TRUE, ...new Array<number>(slack).fill(FALSE)];
    literals.forEach((literal, index) => {
      circuit.clause([negate(atLeastFalse[slack]), literal, unless]);
      // A lower count cannot pass the slack with the literals that remain.
      const lowest = Math.max(1, index + 2 - bound);
      for (let count = Math.min(slack, index + 1); count >= lowest; count--) {
        atLeastFalse[count] = circuit.monotoneIte(
          negate(literal),
          atLeastFalse[count - 1],
          atLeastFalse[count],
        );
      }
    });
  },
};
