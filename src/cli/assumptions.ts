import { InputError } from '../base/errors.js';
import { negate, type Lit } from '../base/literal.js';
import type { Variables } from '../problem/variables.js';

const BOOLEAN_LITERAL = /^([+-]?)(\d+)$/;
const DOMAIN_LITERAL = /^(\d+)(=|!=|≠)(\d+)$/;

/** The literals of `--assume`, each with the word that the user wrote for it. */
export function readAssumptions(words: readonly string[], variables: Variables): Map<Lit, string> {
  // People who write DIMACS close a list with a zero.
  const literalWords = words.at(-1) === '0' ? words.slice(0, -1) : words;
  return new Map(literalWords.map((word) => [readLiteral(word, variables), word]));
}

function readLiteral(word: string, variables: Variables): Lit {
  const refuse = (cause: string, hint?: string): never => {
    throw new InputError({ message: `cannot assume "${word}": ${cause}`, hint });
  };
  const variableNumbered = (digits: string): number => {
    const variable = Number(digits) - 1;
    if (variable < 0 || variable >= variables.count) {
      refuse(`the input has no variable ${digits}`, `it has ${variables.count}, numbered from 1`);
    }
    return variable;
  };

  const boolean = BOOLEAN_LITERAL.exec(word);
  if (boolean) {
    const [, sign, digits] = boolean;
    const variable = variableNumbered(digits);
    if (!variables.isBoolean(variable)) {
      refuse(
        `variable ${digits} is not Boolean`,
        `name a value, as in ${digits}=0 or ${digits}!=0`,
      );
    }
    return variables.equals(variable, sign === '-' ? 0 : 1);
  }

  const [, digits, operator, value] =
    DOMAIN_LITERAL.exec(word) ?? refuse('it is not a literal', 'write 3, -3, 3=1 or 3!=1');
  const variable = variableNumbered(digits);
  if (Number(value) >= variables.size(variable)) {
    refuse(`variable ${digits} has the values 0 to ${variables.size(variable) - 1}`);
  }
  const literal = variables.equals(variable, Number(value));
  return operator === '=' ? literal : negate(literal);
}
