// Apart from the encoders, so that a command can list its choices without loading them.

export const TARGET_FORMATS = ['cnf', 'fd', 'xcnf', 'knf', 'opb'] as const;
export type TargetFormat = (typeof TARGET_FORMATS)[number];

export const FORMULA_STYLES = ['tseitin', 'plaisted-greenbaum', 'distribution'] as const;
export type FormulaStyle = (typeof FORMULA_STYLES)[number];

export const DOMAIN_ENCODINGS = ['direct', 'ladder', 'order', 'log'] as const;
export type DomainEncoding = (typeof DOMAIN_ENCODINGS)[number];

export const CARDINALITY_ENCODINGS = [
  'auto',
  'pairwise',
  'sequential',
  'totalizer',
  'bdd',
  'adder',
] as const;
export type CardinalityEncoding = (typeof CARDINALITY_ENCODINGS)[number];
