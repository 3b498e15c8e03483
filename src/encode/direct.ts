import { InputError, InternalError } from '../base/errors.js';
import type { IntLists } from '../base/int-lists.js';
import { MAX_CLAUSES, MAX_LITERALS } from '../base/limits.js';
import { negative, positive, type Atom } from '../base/literal.js';
import { Problem } from '../problem/problem.js';

/**
 * The same problem over Booleans, one for each atom. Its clauses come first, unchanged; then, for
 * each other variable, one clause says that it has a value, and one for each pair that it has not both.
 */
export function directEncoding(problem: Problem): Problem {
  const { variables, clauses } = problem;
  if (!problem.isClausal) {
    throw new InternalError('the direct encoding takes clauses only');
  }
  const literalCount = checkedLiteralCount(problem);
  const encoded = new Problem();
  encoded.variables.addBooleans(variables.atomCount);
  encoded.clauses.entries.reserve(literalCount);
  for (let clause = 0; clause < clauses.count; clause++) {
    const start = clauses.start(clause);
    encoded.clauses.entries.pushRange(clauses.entries.items, start, clauses.end(clause));
    encoded.clauses.close();
  }
  for (let variable = 0; variable < variables.count; variable++) {
    if (!variables.isBoolean(variable)) {
      const first = variables.firstAtom(variable);
      addExactlyOne(encoded.clauses, first, first + variables.size(variable));
    }
  }
  return encoded;
}

function checkedLiteralCount({ variables, clauses }: Problem): number {
  let clauseCount = clauses.count;
  let literalCount = clauses.entries.length;
  for (let variable = 0; variable < variables.count; variable++) {
    if (!variables.isBoolean(variable)) {
      const size = variables.size(variable);
      const pairs = (size * (size - 1)) / 2;
      clauseCount += 1 + pairs;
      literalCount += size + 2 * pairs;
    }
  }
  if (clauseCount > MAX_CLAUSES || literalCount > MAX_LITERALS) {
    throw new InputError({
      message:
        `the direct encoding would have ${clauseCount} clauses and ${literalCount} literals, ` +
        `past the limit of ${MAX_CLAUSES} clauses or ${MAX_LITERALS} literals`,
      hint: 'it takes a clause for every two values of a variable',
    });
  }
  return literalCount;
}

function addExactlyOne(clauses: IntLists, start: Atom, end: Atom): void {
  const { entries } = clauses;
  for (let atom = start; atom < end; atom++) {
    entries.push(positive(atom));
  }
  clauses.close();
  for (let first = start; first < end; first++) {
    for (let second = first + 1; second < end; second++) {
      entries.push(negative(first));
      entries.push(negative(second));
      clauses.close();
    }
  }
}
