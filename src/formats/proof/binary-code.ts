// A step of binary DRAT is its mark, then each literal's number in base 128, then a zero byte.
export const ADDITION_MARK = 'a'.charCodeAt(0);
export const DELETION_MARK = 'd'.charCodeAt(0);

/** The number of literal 1. Literals are packed as in fdsat, but variables count from 1. */
export const FIRST_NUMBER = 2;

export const DIGIT_BITS = 7;
/** The lowest digit comes first, and each but the last has the base added to it. */
export const BASE = 1 << DIGIT_BITS;
