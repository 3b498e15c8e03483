import { InputError } from '../../base/errors.js';
import { negate, type Lit } from '../../base/literal.js';
import type { Problem } from '../../problem/problem.js';
import { BOOLEAN_VALUES } from '../../problem/values.js';
import type { Var } from '../../problem/variables.js';

const LITERAL = /^([-+!~¬]?)\s*(`.*?`|[^=≠!]+?)\s*(?:(==?|!=|≠)\s*(.+))?$/su;

/**
 * Reads a literal as events spell it, or with `!` and `!=`. Where `whole` allows it, the name of a
 * variable stands for each of its values in turn.
 */
export function readLiterals(text: string, problem: Problem, whole: boolean): Lit[] {
  const { variables, names } = problem;
  const refuse = (cause: string, hint?: string): never => {
    throw new InputError({ message: `cannot decide "${text}": ${cause}`, hint });
  };
  const [, sign, name, operator, value] =
    LITERAL.exec(text.trim()) ?? refuse('it is not a literal', 'write p, !p, v=x or v!=x');
  const variable = findVariable(name, problem) ?? refuse(`there is no variable ${name}`);
  const values = names.valuesOf(variable);
  const isNegated = sign !== '' && sign !== '+';

  if (operator === undefined) {
    if (
      values.equals(BOOLEAN_VALUES) ||
      (variables.isBoolean(variable) && !names.isNamed(variable))
    ) {
      return [variables.equals(variable, isNegated ? 0 : 1)];
    }
    return whole && sign === ''
      ? variables.literalsOf(variable)
      : refuse(`${name} is not Boolean`, `name a value, as in ${name}=${values.at(0)}`);
  }
  const index = [...values].findIndex(
    (each) =>
      String(each) === unquoted(value) || (typeof each === 'boolean' && `${+each}` === value),
  );
  if (index < 0) {
    refuse(`${name} has no value ${value}`);
  }
  const literal = variables.equals(variable, index);
  return [operator.startsWith('=') === isNegated ? negate(literal) : literal];
}

/** An array's indices may be written with or without spaces. */
function findVariable(name: string, { names }: Problem): Var | undefined {
  const spellings = [unquoted(name), name.replace(/,\s*/g, ','), name.replace(/,\s*/g, ', ')];
  return spellings.map((each) => names.find(each)).find((variable) => variable !== undefined);
}

function unquoted(word: string): string {
  return word.replace(/^`(.*)`$/s, '$1');
}
