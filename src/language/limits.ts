/** The most rounds of all loops together, those that `where` turns down included. */
export const MAX_ROUNDS = 100_000_000;

/** The most statements that a model may expand to, and the most items in one list. */
export const MAX_ITEMS = 5_000_000;

/** The most variables that a model may name. */
export const MAX_VARIABLES = 5_000_000;

/** The most distinct subformulas. */
export const MAX_FORMULAS = 2 ** 24;

/** Reading ends after this many errors: such a text is no model at all. */
export const MAX_ERRORS = 1000;
