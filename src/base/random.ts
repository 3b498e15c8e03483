import type { Float } from './float.js';

const GOLDEN_RATIO_STEP = 0x9e3779b9;
const TWO_TO_THE_32 = 2 ** 32;

/** Seeded pseudo-random numbers: a Weyl sequence passed through MurmurHash3's finalizer. */
export class Random {
  private readonly state = new Int32Array(1);

  constructor(seed: number) {
    this.state[0] = scramble(seed | 0);
  }

  /** Uniform in [0, 1). */
  fraction(): Float {
    this.state[0] += GOLDEN_RATIO_STEP;
    return (scramble(this.state[0]) >>> 0) / TWO_TO_THE_32;
  }

  /** A uniform integer in [0, bound). */
  below(bound: number): number {
    return Math.floor(this.fraction() * bound);
  }

  coin(): boolean {
    return this.fraction() < 0.5;
  }

  shuffle<T>(items: { length: number; [index: number]: T }): void {
    for (let last = items.length - 1; last > 0; last--) {
      const chosen = this.below(last + 1);
      const item = items[chosen];
      items[chosen] = items[last];
      items[last] = item;
    }
  }
}

/** Mixes 32 bits so that each input bit affects every output bit. */
export function scramble(bits: number): number {
  let mixed = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return mixed ^ (mixed >>> 16);
}

/** Extends a hash by one integer. */
export function mix(hash: number, integer: number): number {
  const product = Math.imul(hash ^ integer, 0x9e3779b1);
  return product ^ (product >>> 15);
}
