import type { Random } from '../../src/base/random.js';

/** 0, 1, and so on up to `count`, exclusive. */
export function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

/** Every pair of the items, each once. */
export function pairsOf<T>(items: T[]): [T, T][] {
  return items.flatMap((first, index) =>
    items.slice(index + 1).map((second): [T, T] => [first, second]),
  );
}

/** `count` different integers below `bound`. */
export function sample(count: number, bound: number, random: Random): number[] {
  const chosen = new Set<number>();
  while (chosen.size < Math.min(count, bound)) {
    chosen.add(random.below(bound));
  }
  return [...chosen];
}
