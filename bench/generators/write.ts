import { closeSync, openSync, writeFileSync } from 'node:fs';
import { atomOf, isNegative, type Lit } from '../../src/base/literal.js';
import type { Random } from '../../src/base/random.js';
import { encode } from '../../src/encode/encode.js';
import type { Problem } from '../../src/problem/problem.js';
import type { Variables } from '../../src/problem/variables.js';

const CHARACTERS_PER_WRITE = 1 << 16;

/**
 * Writes finite-domain DIMACS, which is plain CNF when every variable is Boolean, and says which
 * it was. Every constraint becomes clauses, so that fdsat is told no more than its peers. They are
 * shuffled, so that a seed varies even a family with no randomness of its own.
 */
export function writeDimacs(problem: Problem, path: string, random: Random): 'cnf' | 'fd' {
  const { variables, clauses } = problem.isClausal
    ? problem
    : encode(problem, { encoding: 'native', cardinality: 'pairwise' }).problem;
  let domains = '';
  for (let variable = 0; variable < variables.count; variable++) {
    if (!variables.isBoolean(variable)) {
      domains += `d ${variable + 1} ${variables.size(variable)}\n`;
    }
  }
  const order = new Int32Array(clauses.count).map((_, clause) => clause);
  random.shuffle(order);

  const file = openSync(path, 'w');
  let text = `p cnf ${variables.count} ${clauses.count}\n${domains}`;
  for (const clause of order) {
    for (const literal of clauses.view(clause)) {
      text += `${spell(literal, variables)} `;
    }
    text += '0\n';
    if (text.length >= CHARACTERS_PER_WRITE) {
      writeFileSync(file, text);
      text = '';
    }
  }
  writeFileSync(file, text);
  closeSync(file);
  return domains === '' ? 'cnf' : 'fd';
}

function spell(literal: Lit, variables: Variables): string {
  const atom = atomOf(literal);
  const variable = variables.variableOf(atom);
  if (variables.isBoolean(variable)) {
    return `${isNegative(literal) ? '-' : ''}${variable + 1}`;
  }
  return `${variable + 1}${isNegative(literal) ? '!=' : '='}${variables.valueOf(atom)}`;
}
