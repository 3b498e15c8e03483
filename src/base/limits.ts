/** The most atoms in a problem: one for a Boolean, and one for each value of any other variable. */
export const MAX_ATOMS = 2 ** 26;

/** The most literals in all clauses together. It keeps every offset of the engine in 31 bits. */
export const MAX_LITERALS = 400_000_000;

/** The most clauses in a problem. */
export const MAX_CLAUSES = 200_000_000;

/** The most bytes that a compressed file may unpack to. */
export const MAX_DECOMPRESSED_BYTES = 2 ** 32;
