import type { Diagnostic } from '../base/errors.js';
import {
  CARDINALITY_ENCODINGS,
  DOMAIN_ENCODINGS,
  FORMULA_STYLES,
  TARGET_FORMATS,
} from '../encode/choices.js';
import { readInput } from '../formats/read.js';
import { convert as convertSource } from '../queries/convert.js';
import { checkChoice, checkOptionNames, show } from './checks.js';
import { readSource } from './read-source.js';

/** The flags of `fdsat convert`, with the same defaults. */
export interface ConvertOptions {
  /** The format to write. */
  readonly to: 'cnf' | 'fd' | 'xcnf' | 'knf' | 'opb';
  /** How domains are written. */
  readonly encoding?: 'direct' | 'ladder' | 'order' | 'log' | 'no-negation';
  /** How counts and sums become clauses. */
  readonly cardinality?: 'auto' | 'pairwise' | 'sequential' | 'totalizer' | 'bdd' | 'adder';
  /** How nested formulas become clauses. */
  readonly formulas?: 'tseitin' | 'plaisted-greenbaum' | 'distribution';
}

/** The answer of `convert`. */
export interface ConvertResult {
  /** The problem in the new format. */
  readonly text: string;
  /** What was odd about the input, and what the format could not hold. */
  readonly warnings: readonly Diagnostic[];
}

const CHOICES: Record<keyof ConvertOptions, readonly unknown[]> = {
  to: TARGET_FORMATS,
  encoding: [...DOMAIN_ENCODINGS, 'no-negation'],
  cardinality: CARDINALITY_ENCODINGS,
  formulas: FORMULA_STYLES,
};

/** Rewrites a problem for another solver, as `fdsat convert` does. Throws as `parse` does. */
export function convert(problem: string, options: ConvertOptions): ConvertResult {
  if (typeof problem !== 'string') {
    throw new TypeError(`convert takes a string, not ${show(problem)}`);
  }
  checkChoices(options);
  const source = readSource(readInput(problem));
  const conversion = convertSource(source, options);
  const decoder = new TextDecoder();
  let text = '';
  conversion.write((bytes) => (text += decoder.decode(bytes, { stream: true })));
  return { text, warnings: [...source.warnings, ...conversion.warnings] };
}

function checkChoices(options: ConvertOptions): void {
  checkOptionNames(options, Object.keys(CHOICES));
  for (const [name, choices] of Object.entries(CHOICES)) {
    const given = options[name as keyof ConvertOptions];
    if (given !== undefined || name === 'to') {
      checkChoice(given, name, choices);
    }
  }
}
