import { atomOf, isNegative, type Lit } from '../../base/literal.js';
import type { Problem } from '../../problem/problem.js';
import type { Part } from './given.js';

/** The constraint in the modeling language's operators, for when its own text is gone. */
export function spell({ list, index }: Part, problem: Problem): string {
  const word = (literal: Lit): string => spellLiteral(literal, problem);
  if (list !== 'atLeasts') {
    const words = Array.from(problem[list].view(index), word);
    return words.join(list === 'xors' ? ' ^ ' : ' | ') || 'false';
  }
  const { literals, weights, bound, unless } = problem.atLeasts[index];
  const terms = Array.from(literals, (literal, at) => `${weights?.[at] ?? 1} * (${word(literal)})`);
  const sum = `${terms.join(' + ') || 0} >= ${bound}`;
  return unless === undefined ? sum : `${word(unless)} | ${sum}`;
}

function spellLiteral(literal: Lit, { variables, names }: Problem): string {
  const variable = variables.variableOf(atomOf(literal));
  const name = variables.isHelper(variable) ? '…' : names.nameOf(variable);
  if (variables.isBoolean(variable)) {
    return isNegative(literal) ? `!${name}` : name;
  }
  return `${name}${isNegative(literal) ? '!=' : '='}${variables.valueOf(atomOf(literal))}`;
}
