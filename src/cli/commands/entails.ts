import { InputError } from '../../base/errors.js';
import { not, type FormulaRef } from '../../problem/formulas.js';
import { readFormula } from '../../queries/language.js';
import type { Source } from '../../queries/source.js';
import type { QuestionFlags } from '../flags/common.js';
import { readLiteralFormula, splitLiterals } from '../input/assumptions.js';
import type { Wording } from '../output/answer.js';
import { answerQuestion } from '../search/find-answer.js';
import { withoutObjective } from '../search/inquiry.js';
import { FileError } from '../terminal/diagnostics.js';

const WORDING: Wording = {
  sat: { status: 'not-entailed', headline: 'not entailed; a counterexample:' },
  unsat: { status: 'entailed', headline: 'entailed' },
  core: 'assumptions that suffice',
};

/** Nothing but literals, as a competition format writes them. */
const LITERAL_LIST = /^\s*([-~]?[a-z]?\d+((=|!=|≠)\d+)?(\s+|$))+$/i;
/** A number in a variable's place: not part of a name, and not after a comparison. */
const NUMBERED_VARIABLE = /(?<![\p{L}\p{N}_.[]|(?:[=≠≤≥]|(?<![-=])>|<)\s*-?)(-?)(\d+)/gu;

/** Runs `fdsat entails`, which looks for a model that fails the formula, and gives its exit code. */
export function entails(path: string, text: string, flags: QuestionFlags): Promise<number> {
  return answerQuestion(path, flags, WORDING, (source) => {
    source.specification.statements.push({ formula: not(readClaim(text, source)) });
    return withoutObjective(source);
  });
}

function readClaim(text: string, { specification, format }: Source): FormulaRef {
  const { formulas, problem } = specification;
  try {
    if (format !== 'fds' && LITERAL_LIST.test(text)) {
      const words = splitLiterals([text]);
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
