import type { Value } from './values.js';

/** One thing that a solver's output says. Nothing in it has been checked. */
export type Claim =
  /** A value may be in its written form: `"3"` for 3, or 1 for true. */
  | { readonly kind: 'value'; readonly name: string; readonly value: Value }
  | { readonly kind: 'cost'; readonly cost: number }
  /** A status that comes with no model, in the solver's words. */
  | { readonly kind: 'no-model'; readonly status: string };
