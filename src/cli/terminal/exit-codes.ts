export const EXIT_ANSWERED = 0;
export const EXIT_ERROR = 1;
export const EXIT_STOPPED = 2;
export const EXIT_REJECTED = 3;

/** The SAT competition's codes, which go with its output format. */
export const COMPETITION_EXIT_CODES = { sat: 10, unsat: 20, optimal: 30, unknown: 0 } as const;
