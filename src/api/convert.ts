import { Budget } from '../base/budget.js';
import type { Diagnostic } from '../base/errors.js';
import { finish } from '../base/work.js';
import {
  CARDINALITY_ENCODINGS,
  DOMAIN_ENCODINGS,
  FORMULA_STYLES,
  TARGET_FORMATS,
} from '../encode/choices.js';
import { readInput } from '../formats/read.js';
import { convert as convertSource } from '../queries/convert.js';
import { readModelSource } from '../queries/language.js';
import { sourceOf, type Source } from '../queries/source.js';
import { checkOptionNames, show } from './checks.js';

/** The flags of `fdsat convert`, with the same defaults. */
export interface ConvertOptions {
  readonly to: 'cnf' | 'fd' | 'xcnf' | 'knf' | 'opb';
  /** How domains are written. */
  readonly encoding?: 'direct' | 'ladder' | 'order' | 'log' | 'no-negation';
  /** How counts and sums become clauses. */
  readonly cardinality?: 'auto' | 'pairwise' | 'sequential' | 'totalizer' | 'bdd' | 'adder';
  /** How nested formulas become clauses. */
  readonly formulas?: 'tseitin' | 'plaisted-greenbaum' | 'distribution';
}

interface Converted {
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
export function convert(problem: string, options: ConvertOptions): Converted {
  if (typeof problem !== 'string') {
    throw new TypeError(`convert takes a string, not ${show(problem)}`);
  }
  checkChoices(options);
  const source = read(problem);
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
    if (!choices.includes(given) && (given !== undefined || name === 'to')) {
      throw new RangeError(`${name} must be one of ${choices.join(', ')}, not ${show(given)}`);
    }
  }
}

function read(problem: string): Source {
  const input = readInput(problem, {});
  if (input.format !== 'fds') {
    return sourceOf(input, {});
  }
  const unlimited = new Budget();
  return finish(readModelSource(input.text, {}, unlimited), unlimited)!;
}
