// Sets of small integers as rows of 32-bit words.
export const WORD_BITS = 32;
export const WORD_SHIFT = 5;

/** The word that holds the item's bit. */
export function wordOf(item: number): number {
  return item >> WORD_SHIFT;
}

/** The item's bit within its word. */
export function maskOf(item: number): number {
  return 1 << (item & (WORD_BITS - 1));
}

/** The item of the highest set bit of a word, which must have one. */
export function highestItem(word: number, bits: number): number {
  return (word << WORD_SHIFT) + WORD_BITS - 1 - Math.clz32(bits);
}

export function lowestItem(word: number, bits: number): number {
  return highestItem(word, bits & -bits);
}
