import { atomOf, isNegative, toDimacs, type Lit } from '../../base/literal.js';
import type { Problem } from '../../problem/problem.js';
import { DIGIT_ZERO, LINE_FEED, SPACE } from '../bytes/ascii.js';
import { ByteWriter, type ByteSink } from '../bytes/byte-writer.js';
import { checkWritable } from './checks.js';
import { writeClauseLines } from './clause-lines.js';
import { writeNames, writeProjection, type Notes } from './notes.js';

export function writeCnf(problem: Problem, sink: ByteSink, notes: Notes = {}): void {
  checkWritable(problem, []);
  writeBoolean(problem, 'cnf', sink, notes);
}

/** CNF with `x` lines, as CryptoMiniSat reads it. */
export function writeXcnf(problem: Problem, sink: ByteSink, notes: Notes = {}): void {
  checkWritable(problem, ['xors']);
  writeBoolean(problem, 'cnf', sink, notes);
}

/** CNF with `k` and `g` lines. */
export function writeKnf(problem: Problem, sink: ByteSink, notes: Notes = {}): void {
  checkWritable(problem, ['counts']);
  writeBoolean(problem, 'knf', sink, notes);
}

/** Finite-domain DIMACS, with a `d` line for every variable and a value in every literal. */
export function writeFd(problem: Problem, sink: ByteSink, notes: Notes = {}): void {
  checkWritable(problem, ['domains']);
  const { variables, clauses } = problem;
  const spell = (literal: Lit): string => {
    const variable = variables.variableOf(atomOf(literal));
    if (variables.isBoolean(variable)) {
      return `${variable + 1}=${isNegative(literal) ? 0 : 1}`;
    }
    return `${variable + 1}${isNegative(literal) ? '!=' : '='}${variables.valueOf(atomOf(literal))}`;
  };
  const writer = new ByteWriter(sink);
  writer.ascii(`p cnf ${variables.count} ${clauses.count}\n`);
  writeNames(writer, notes, 'c', spell);
  writeProjection(writer, notes);
  for (let variable = 0; variable < variables.count; variable++) {
    writer.ascii(`d ${variable + 1} ${variables.size(variable)}\n`);
  }
  for (const clause of clauses) {
    clause.forEach((literal) => writer.ascii(`${spell(literal)} `));
    writer.ascii('0\n');
  }
  writer.flush();
}

function writeBoolean(problem: Problem, kind: string, sink: ByteSink, notes: Notes): void {
  const { variables, clauses, xors } = problem;
  // KNF has no bound below 1, and such a count says nothing.
  const counts = problem.atLeasts.filter(({ bound }) => bound > 0);
  const writer = new ByteWriter(sink);
  writer.ascii(`p ${kind} ${variables.count} ${clauses.count + xors.count + counts.length}\n`);
  writeNames(writer, notes, 'c', (literal) => String(toDimacs(literal)));
  writeProjection(writer, notes);
  writer.flush();
  writeClauseLines(clauses, sink);
  for (const literals of xors) {
    writer.ascii('x');
    writeClause(writer, literals, 0, literals.length);
  }
  for (const { literals, bound, unless } of counts) {
    writer.ascii(unless === undefined ? `k ${bound} ` : `g ${bound} ${toDimacs(unless)} `);
    writeClause(writer, literals, 0, literals.length);
  }
  writer.flush();
}

/** Writes `literals[start..end)` as one line. */
export function writeClause(
  writer: ByteWriter,
  literals: Int32Array,
  start: number,
  end: number,
): void {
  for (let index = start; index < end; index++) {
    writer.integer(toDimacs(literals[index]));
    writer.byte(SPACE);
  }
  writer.byte(DIGIT_ZERO);
  writer.byte(LINE_FEED);
}
