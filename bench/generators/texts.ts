// Problems as text, for the formats that have objectives and for inputs of any size.
import type { Random } from '../../src/base/random.js';

const CONNECTIVES = ['&', '|', '^', '->', '<->'];

function lines(count: number, line: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => `${line(index)}\n`).join('');
}

function clause(width: number, variables: number, random: Random, signs = ['', '-']): string {
  const literal = (): string =>
    `${signs[random.below(signs.length)]}${1 + random.below(variables)}`;
  return `${Array.from({ length: width }, literal).join(' ')} 0`;
}

export function randomCnf(variables: number, clauses: number, random: Random): string {
  return `p cnf ${variables} ${clauses}\n${lines(clauses, () => clause(3, variables, random))}`;
}

/** Every clause is needed for the conflict. */
export function brokenChain(length: number): string {
  const links = lines(length - 1, (index) => `-${index + 1} ${index + 2} 0`);
  return `p cnf ${length} ${length + 1}\n1 0\n${links}-${length} 0\n`;
}

/** A model of many short statements. */
export function manyStatements(count: number, random: Random): string {
  const name = (): string => `v${random.below(count)}`;
  return lines(count, () => `${name()} & ${name()} -> (${name()} ^ ${name()})`);
}

/** A tree of `size` connectives. Each side gets a tenth or more, so the recursion stays shallow. */
export function randomFormula(size: number, names: number, random: Random): string {
  if (size === 0) {
    return `${random.below(2) === 0 ? '!' : ''}v${random.below(names)}`;
  }
  const margin = Math.floor(size / 10);
  const leftSize = margin + random.below(size - 2 * margin);
  const left = randomFormula(leftSize, names, random);
  const right = randomFormula(size - 1 - leftSize, names, random);
  return `(${left} ${CONNECTIVES[random.below(CONNECTIVES.length)]} ${right})`;
}

/** WCNF: the cheapest variables that meet every set. */
export function covering(variables: number, sets: number, width: number, random: Random): string {
  const prices = lines(variables, (index) => `${1 + random.below(50)} -${index + 1} 0`);
  return lines(sets, () => `h ${clause(width, variables, random, [''])}`) + prices;
}

/** WCNF: as many random clauses as possible. */
export function maxSat(variables: number, clauses: number, width: number, random: Random): string {
  const header = `p wcnf ${variables} ${clauses}\n`;
  return header + lines(clauses, () => `1 ${clause(width, variables, random)}`);
}

/** OPB: the most valuable items within half of their total weight. */
export function knapsack(items: number, random: Random): string {
  const weights = Array.from({ length: items }, () => 10 + random.below(90));
  const values = weights.map(() => 10 + random.below(90));
  const capacity = weights.reduce((total, weight) => total + weight) >> 1;
  const negated = (factors: number[]): string =>
    factors.map((factor, index) => `-${factor} x${index + 1}`).join(' ');
  return `min: ${negated(values)} ;\n${negated(weights)} >= -${capacity} ;\n`;
}
