/** The most atoms in a problem: one for a Boolean, and one for each value of any other variable. */
export const MAX_ATOMS = 2 ** 26;

/** The most literals in all clauses together. It keeps every offset of the engine in 31 bits. */
export const MAX_LITERALS = 400_000_000;
