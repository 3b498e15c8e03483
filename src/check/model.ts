import { isNegative, atomOf, type Lit } from '../base/literal.js';
import type { Problem } from '../problem/problem.js';
import type { Assignment, Variables } from '../problem/variables.js';

/** Says what the assignment violates, or nothing when it is a model under the assumptions. */
export function findViolation(
  problem: Problem,
  assignment: Assignment,
  assumptions: readonly Lit[] = [],
): string | undefined {
  const { variables, clauses } = problem;
  for (let variable = 0; variable < variables.count; variable++) {
    const value = assignment[variable];
    if (!(value >= 0 && value < variables.size(variable))) {
      return `the domain of variable ${variable + 1}`;
    }
  }
  const truth = atomTruth(variables, assignment);
  const failed = assumptions.findIndex((literal) => !holds(literal, truth));
  if (failed >= 0) {
    return `assumption ${failed + 1}`;
  }
  const literals = clauses.entries.items;
  for (let clause = 0; clause < clauses.count; clause++) {
    if (!someHolds(literals, clauses.start(clause), clauses.end(clause), truth)) {
      return `clause ${clause + 1}`;
    }
  }
  return undefined;
}

function atomTruth(variables: Variables, assignment: Assignment): Uint8Array {
  const truth = new Uint8Array(variables.atomCount);
  for (let variable = 0; variable < variables.count; variable++) {
    const literal = variables.equals(variable, assignment[variable]);
    truth[atomOf(literal)] = isNegative(literal) ? 0 : 1;
  }
  return truth;
}

function holds(literal: Lit, truth: Uint8Array): boolean {
  return (truth[atomOf(literal)] === 1) !== isNegative(literal);
}

function someHolds(literals: Int32Array, start: number, end: number, truth: Uint8Array): boolean {
  for (let index = start; index < end; index++) {
    if (holds(literals[index], truth)) {
      return true;
    }
  }
  return false;
}
