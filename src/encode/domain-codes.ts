import { negate, type Lit } from '../base/literal.js';
import type { DomainEncoding } from './choices.js';
import { clausesOfWidth, plus, type Size } from './size.js';
import { atMostOne } from './sums/sum.js';
import type { Target } from './target.js';

/** How Booleans, its bits, stand for a variable whose size is not 2. */
export interface DomainCode {
  /** Whether bit x is the atom `v=x`. */
  readonly keepsAtoms: boolean;
  bitCount(size: number): number;
  /** The literals that all hold just when the variable has the value. */
  cube(bits: readonly Lit[], value: number): Lit[];
  /** Rules out the patterns that stand for no value. */
  constrain(target: Target, bits: readonly Lit[], size: number): void;
  constraintSize(target: Target, bits: readonly Lit[]): Size;
}

function oneHot(cardinality: 'pairwise' | 'sequential'): DomainCode {
  return {
    keepsAtoms: true,
    bitCount: (size) => size,
    cube: (bits, value) => [bits[value]],
    constrain(target, bits) {
      target.clause(bits);
      target.addSum(atMostOne(bits), cardinality);
    },
    constraintSize: (target, bits) =>
      plus(clausesOfWidth(1, bits.length), target.sumSize(atMostOne(bits), cardinality)),
  };
}

/** Bit i says that the value is past i. */
const order: DomainCode = {
  keepsAtoms: false,
  bitCount: (size) => size - 1,
  cube: (bits, value) => [
    ...(value > 0 ? [bits[value - 1]] : []),
    ...(value < bits.length ? [negate(bits[value])] : []),
  ],
  constrain(target, bits) {
    bits.slice(1).forEach((bit, below) => target.clause([bits[below], negate(bit)]));
  },
  constraintSize: (_, bits) => clausesOfWidth(bits.length, 2),
};

/** The value in binary, lowest bit first. */
const log: DomainCode = {
  keepsAtoms: false,
  bitCount: (size) => 32 - Math.clz32(size - 1),
  cube: (bits, value) => bits.map((bit, place) => (hasBit(value, place) ? bit : negate(bit))),
  constrain(target, bits, size) {
    const greatest = size - 1;
    bits.forEach((bit, place) => {
      if (!hasBit(greatest, place)) {
        const higher = bits.filter((_, other) => other > place && hasBit(greatest, other));
        target.clause([bit, ...higher].map(negate));
      }
    });
  },
  constraintSize: (_, bits) => clausesOfWidth(bits.length, bits.length),
};

function hasBit(value: number, place: number): boolean {
  return ((value >> place) & 1) === 1;
}

export const DOMAIN_CODES: Record<DomainEncoding, DomainCode> = {
  direct: oneHot('pairwise'),
  ladder: oneHot('sequential'),
  order,
  log,
};
