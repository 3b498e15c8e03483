import type { Random } from '../base/random.js';

/** 0, 1, and so on up to `count`, exclusive. */
export function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

/** `count` different integers below `bound`. There must be that many. */
export function sample(count: number, bound: number, random: Random): number[] {
  const chosen = new Set<number>();
  while (chosen.size < count) {
    chosen.add(random.below(bound));
  }
  return [...chosen];
}

/** The integers below `count`, in a random order. */
export function permutation(count: number, random: Random): number[] {
  const numbers = range(count);
  random.shuffle(numbers);
  return numbers;
}

export function pairCount(items: number): number {
  return (items * (items - 1)) / 2;
}
