import type { Lit } from '../../base/literal.js';
import { totalOf } from '../../problem/sums.js';
import { FALSE, TRUE, type Circuit } from '../circuit.js';
import { plus, times, XOR_PIECE_SIZE } from '../size.js';
import type { SumEncoding } from './sum.js';

const FULL_ADDER_SIZE = plus(XOR_PIECE_SIZE, { atoms: 1, clauses: 6, literals: 18 });

/** The sum in binary, compared with the bound. Small whatever the weights, but slow to propagate. */
export const adder: SumEncoding = {
  size({ weights }) {
    const ones = totalOf(weights.map((weight) => totalOf(bitsOf(weight))));
    // Each column may also take a half adder and a step of the comparison.
    return times(ones + 2 * (bitsOf(totalOf(weights)).length + 1), FULL_ADDER_SIZE);
  },

  encode(circuit, { literals, weights, bound, unless }) {
    const columns = bitsOf(totalOf(weights)).map((): Lit[] => []);
    weights.forEach((weight, index) => {
      for (const [place, bit] of bitsOf(weight).entries()) {
        if (bit === 1) {
          columns[place].push(literals[index]);
        }
      }
    });
    const boundBits = bitsOf(bound);
    let reached = TRUE;
    columns.forEach((column, place) => {
      // The total fits the columns, so the last one never carries.
      const isLast = place === columns.length - 1;
      const digit = isLast ? circuit.or(column) : addColumn(circuit, column, columns[place + 1]);
      const both = [digit, reached];
      reached = boundBits[place] === 1 ? circuit.and(both) : circuit.or(both);
    });
    circuit.clause([reached, unless]);
  },
};

/** Adds the column up to one digit. */
function addColumn(circuit: Circuit, column: Lit[], carries: Lit[]): Lit {
  let start = 0;
  while (column.length - start > 1) {
    const inputs = column.slice(start, start + 3);
    start += inputs.length;
    column.push(circuit.xor(inputs));
    carries.push(inputs.length === 3 ? circuit.majority(inputs) : circuit.and(inputs));
  }
  return column[start] ?? FALSE;
}

/** Lowest first. Shifts would stop at 32 bits. */
function bitsOf(number: number): number[] {
  return Array.from(number.toString(2), Number).reverse();
}
