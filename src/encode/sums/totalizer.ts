import { negate, type Lit } from '../../base/literal.js';
import { FALSE, TRUE, type Circuit } from '../circuit.js';
import { clausesOfWidth, NO_SIZE, plus, type Size } from '../size.js';
import type { SumEncoding } from './sum.js';

/** Bailleux and Boufkhad's tree of unary counts, of the true or the false literals: whichever is shorter. */
export const totalizer: SumEncoding = {
  size({ literals, bound }) {
    const cap = Math.min(bound, literals.length - bound + 1);
    return plus(treeSize(literals.length, cap), clausesOfWidth(1, 2));
  },

  encode(circuit, { literals, bound, unless }) {
    const tooManyFalse = literals.length - bound + 1;
    const reached =
      bound <= tooManyFalse
        ? countUpTo(circuit, literals, bound)[bound]
        : negate(countUpTo(circuit, literals.map(negate), tooManyFalse)[tooManyFalse]);
    circuit.clause([reached, unless]);
  },
};

/** Entry i says that at least i of the literals hold. */
function countUpTo(circuit: Circuit, literals: readonly Lit[], cap: number): Lit[] {
  if (literals.length === 1) {
    return [TRUE, literals[0]];
  }
  const middle = literals.length >> 1;
  const left = countUpTo(circuit, literals.slice(0, middle), cap);
  const right = countUpTo(circuit, literals.slice(middle), cap);
  const top = Math.min(cap, literals.length);
  const counts = [TRUE, ...Array.from({ length: top }, () => circuit.helper())];
  for (let inLeft = 0; inLeft < left.length; inLeft++) {
    for (let inRight = 0; inRight < right.length && inLeft + inRight <= top; inRight++) {
      const inBoth = inLeft + inRight;
      circuit.clause([negate(left[inLeft]), negate(right[inRight]), counts[inBoth]]);
      if (inBoth < top) {
        const more = [left[inLeft + 1] ?? FALSE, right[inRight + 1] ?? FALSE];
        circuit.clause([...more, negate(counts[inBoth + 1])]);
      }
    }
  }
  return counts;
}

function treeSize(leaves: number, cap: number): Size {
  if (leaves === 1) {
    return NO_SIZE;
  }
  const left = leaves >> 1;
  const right = leaves - left;
  const pairs = Math.min((left + 1) * (right + 1), ((cap + 1) * (cap + 2)) / 2);
  const own = { ...clausesOfWidth(2 * pairs, 3), atoms: Math.min(cap, leaves) };
  return plus(own, plus(treeSize(left, cap), treeSize(right, cap)));
}
