/** The most bytes of an input that is held whole: a model, a graph or a circuit. */
export const MAX_HELD_BYTES = 2 ** 28;

/** The most OPB variables or products, circuit inputs, or named vertices. Each costs a string. */
export const MAX_NAMES = 2 ** 22;
