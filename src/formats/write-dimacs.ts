import { InternalError } from '../base/errors.js';
import { toDimacs } from '../base/literal.js';
import type { Problem } from '../problem/problem.js';
import { DIGIT_ZERO, LINE_FEED, SPACE } from './ascii.js';
import { ByteWriter, type ByteSink } from './byte-writer.js';

/** Writes a Boolean problem as DIMACS CNF. */
export function writeCnf(problem: Problem, sink: ByteSink): void {
  const { variables, clauses } = problem;
  if (!problem.isClausal) {
    throw new InternalError('constraints other than clauses must be encoded before CNF is written');
  }
  for (let variable = 0; variable < variables.count; variable++) {
    if (!variables.isBoolean(variable)) {
      throw new InternalError(
        'a finite-domain problem must be encoded before it is written as CNF',
      );
    }
  }
  const writer = new ByteWriter(sink);
  writer.ascii(`p cnf ${variables.count} ${clauses.count}\n`);
  for (let clause = 0; clause < clauses.count; clause++) {
    writeClause(writer, clauses.entries.items, clauses.start(clause), clauses.end(clause));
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
