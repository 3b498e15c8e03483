// Literals and variables, as users of the competition formats write them.
import { negate, type Lit } from '../../base/literal.js';
import type { FormulaRef } from '../../problem/formulas.js';
import { userVariables, type Problem } from '../../problem/problem.js';
import type { Specification } from '../../problem/specification.js';
import { BOOLEAN_VALUES } from '../../problem/values.js';
import type { Var } from '../../problem/variables.js';
import { refuse } from '../terminal/diagnostics.js';

const BOOLEAN_LITERAL = /^([+!~-]?)([^=≠]+)$/;
const DOMAIN_LITERAL = /^(.+?)(=|!=|≠)(\d+)$/;

export function splitLiterals(text: string): string[] {
  const words = text.split(/[\s,]+/).filter((word) => word !== '');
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
  const own = userVariables(problem);
  const hint =
    own.length === 0
      ? 'it has none'
      : `it has ${own.length}, from ${names.nameOf(own[0])} to ${names.nameOf(own.at(-1)!)}`;
  return refuse(`the input has no variable ${name}`, hint);
}
