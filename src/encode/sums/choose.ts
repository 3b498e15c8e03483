import type { CardinalityEncoding } from '../choices.js';
import { adder } from './adder.js';
import { bdd } from './bdd.js';
import { pairwise } from './pairwise.js';
import { sequential } from './sequential.js';
import { isCount, type Sum, type SumEncoding } from './sum.js';
import { totalizer } from './totalizer.js';

const ENCODINGS = { pairwise, sequential, totalizer, bdd, adder };

/** Clauses for each term, up to which doing without helpers pays. */
const PAIRWISE_ALLOWANCE = 3;
/** Clauses for each term, up to which an encoding that propagates fully beats adders. */
const PROPAGATING_ALLOWANCE = 1000;

/** Whether it is no clause, no set of units and no constant. */
export function needsCounting({ literals, bound }: Sum): boolean {
  return bound > 1 && bound !== literals.length;
}

/** The encodings of counts leave weighted sums to the automatic choice. */
export function chooseEncoding(sum: Sum, wanted: CardinalityEncoding): SumEncoding {
  const fits = (encoding: SumEncoding, allowance: number): boolean =>
    encoding.size(sum).clauses <= allowance * sum.literals.length;
  if (isCount(sum) && !needsCounting(sum)) {
    return pairwise;
  }
  if (wanted === 'bdd' || wanted === 'adder' || (wanted !== 'auto' && isCount(sum))) {
    return ENCODINGS[wanted];
  }
  if (!isCount(sum)) {
    return fits(bdd, PROPAGATING_ALLOWANCE) ? bdd : adder;
  }
  if (fits(pairwise, PAIRWISE_ALLOWANCE)) {
    return pairwise;
  }
  if (sum.bound === sum.literals.length - 1) {
    return sequential;
  }
  return fits(totalizer, PROPAGATING_ALLOWANCE) ? totalizer : adder;
}
