import { InputError } from '../../base/errors.js';
import type { FormulaRef } from '../../problem/formulas.js';
import { readFormula } from '../../queries/language.js';
import type { Source } from '../../queries/source.js';
import { FileError } from '../terminal/diagnostics.js';
import { readLiteralFormula, splitLiterals } from './literals.js';

/** Nothing but literals, as a competition format writes them. */
const LITERAL_LIST = /^\s*([-~]?[a-z]?\d+((=|!=|≠)\d+)?([\s,]+|$))+$/i;

/** What stands before digits that are no variable's number. */
const BEFORE_A_CONSTANT = [
  // A part of a name or of a range, or an index.
  /[\p{L}\p{N}_.[]/u,
  // A comparison, but not an arrow.
  /(?:[=≠≤≥<∈∉]|(?<![-=])>|\bin)\s*-?/u,
  /\b(?:atleast|atmost|exactly)\s*\(\s*/u,
  // The open set in a test of numbered variables, as in `1 in {0, 2}`.
  /(?<![\p{L}\p{N}_])\d+[\s)]*(?:(?:not\s+)?in|[∈∉])\s*\{[^}]*/u,
].map(({ source }) => source);

const NUMBERED_VARIABLE = new RegExp(
  `(?=-?\\d)(?<!${BEFORE_A_CONSTANT.join('|')})(-?)(\\d+)`,
  'giu',
);

/** The formula that `entails` is asked about. Where variables go by numbers, it may use those. */
export function readClaim(text: string, { specification, format }: Source): FormulaRef {
  const { formulas, problem } = specification;
  try {
    if (format !== 'fds' && LITERAL_LIST.test(text)) {
      const words = splitLiterals(text);
      return formulas.or(words.map((word) => readLiteralFormula(word, specification)));
    }
    const isNumbered = format !== 'fds' && !problem.names.isNamed(0) && !text.includes('`');
    return readFormula(isNumbered ? quoteNumbers(text) : text, specification);
  } catch (error) {
    throw error instanceof InputError ? new FileError('<formula>', error) : error;
  }
}

function quoteNumbers(text: string): string {
  return text.replace(NUMBERED_VARIABLE, (_, sign, name) => `${sign && '!'}\`${name}\``);
}
