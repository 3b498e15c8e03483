import { InputError } from '../../base/errors.js';
import { negate, type Lit } from '../../base/literal.js';
import type { FormulaRef } from '../../problem/formulas.js';
import type { Problem } from '../../problem/problem.js';
import type { Specification } from '../../problem/specification.js';
import { BOOLEAN_VALUES } from '../../problem/values.js';
import type { Var } from '../../problem/variables.js';
import type { Source } from '../../queries/source.js';
import { shownVariables } from '../output/answer.js';
import { refuse } from '../terminal/diagnostics.js';
import { splitFormulas } from './split-formulas.js';

const BOOLEAN_LITERAL = /^([+!~-]?)([^=≠]+)$/;
const DOMAIN_LITERAL = /^(.+?)(=|!=|≠)(\d+)$/;

/** What `--assume` was given, each with the words that the user wrote for it. */
export async function readAssumptions(
  texts: readonly string[],
  { specification, format }: Source,
): Promise<Map<FormulaRef, string>> {
  const read = format === 'fds' ? await formulaReader() : readLiteralFormula;
  const assumed = new Map<FormulaRef, string>();
  for (const word of splitList(texts, format)) {
    try {
      assumed.set(read(word, specification), word);
    } catch (error) {
      if (error instanceof InputError) {
        const [{ message, hint }] = error.diagnostics;
        refuse(`cannot assume "${word}": ${message}`, hint);
      }
      throw error;
    }
  }
  return assumed;
}

async function formulaReader(): Promise<typeof readLiteralFormula> {
  return (await import('../../queries/language.js')).readFormula;
}

/** The members of a flag's lists, which are written as in the input. */
export function splitList(texts: readonly string[], format: Source['format']): string[] {
  return format === 'fds' ? texts.flatMap(splitFormulas) : splitLiterals(texts);
}

export function splitLiterals(texts: readonly string[]): string[] {
  const words = texts.flatMap((text) => text.split(/[\s,]+/)).filter((word) => word !== '');
  // People who write DIMACS close a list with a zero.
  return words.at(-1) === '0' ? words.slice(0, -1) : words;
}

export function readLiteralFormula(word: string, { formulas, problem }: Specification): FormulaRef {
  return formulas.literal(readLiteral(word, problem));
}

function readLiteral(word: string, problem: Problem): Lit {
  const { variables, names } = problem;
  const itself = names.find(word);
  if (itself !== undefined && names.valuesOf(itself) === BOOLEAN_VALUES) {
    return variables.equals(itself, 1);
  }

  const boolean = BOOLEAN_LITERAL.exec(word);
  if (boolean) {
    const [, sign, name] = boolean;
    const variable = findVariable(name, problem);
    if (!variables.isBoolean(variable)) {
      refuse(`variable ${name} is not Boolean`, `name a value, as in ${name}=0 or ${name}!=0`);
    }
    return variables.equals(variable, sign === '' || sign === '+' ? 1 : 0);
  }

  const [, name, operator, value] =
    DOMAIN_LITERAL.exec(word) ?? refuse('it is not a literal', 'write 3, -3, 3=1 or 3!=1');
  const variable = findVariable(name, problem);
  if (Number(value) >= variables.size(variable)) {
    refuse(`variable ${name} has the values 0 to ${variables.size(variable) - 1}`);
  }
  const literal = variables.equals(variable, Number(value));
  return operator === '=' ? literal : negate(literal);
}

export function findVariable(name: string, problem: Problem): Var {
  const { names } = problem;
  const variable = names.find(name) ?? names.find(name.replace(/^0+/, ''));
  if (variable !== undefined) {
    return variable;
  }
  const own = [...shownVariables(problem)];
  const [first, last] = [own[0], own.at(-1)!].map((each) => names.nameOf(each));
  const hint = own.length === 0 ? 'it has none' : `it has ${own.length}, from ${first} to ${last}`;
  return refuse(`the input has no variable ${name}`, hint);
}
