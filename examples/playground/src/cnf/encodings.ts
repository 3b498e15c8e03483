import type { ConvertOptions } from 'fdsat';
import type { Choice } from '../choices.js';

/** `no-negation` keeps domains, which CNF does not have. */
interface CnfOptions extends ConvertOptions {
  readonly encoding?: Exclude<ConvertOptions['encoding'], 'no-negation'>;
}

export const ENCODINGS: readonly Choice<CnfOptions>[] = [
  {
    name: 'encoding',
    label: 'Domains',
    meanings: {
      direct: 'A Boolean for each value',
      ladder: 'A Boolean for each value, with helpers that save clauses',
      order: 'Boolean i says that the value comes after the first i',
      log: "The value's position in binary",
    },
  },
  {
    name: 'cardinality',
    label: 'Counts',
    meanings: {
      auto: 'Chooses by size',
      pairwise: 'No helpers',
      sequential: 'A running count, in unary',
      totalizer: 'A tree of counts, in unary',
      bdd: 'A decision diagram',
      adder: 'Binary sums: small, but they propagate poorly',
    },
  },
  {
    name: 'formulas',
    label: 'Formulas',
    meanings: {
      tseitin: 'Helpers for subformulas, defined in both directions',
      'plaisted-greenbaum': 'Helpers defined only in the directions that are needed',
      distribution: 'No helpers: everything is multiplied out',
    },
  },
];
