import { atomOf, isNegative, type Lit } from '../base/literal.js';
import type { AllDifferent, AtLeast, GateKind, Table } from '../problem/constraints.js';
import type { Problem } from '../problem/problem.js';
import type { Assignment, Variables } from '../problem/variables.js';

/** Says what the assignment violates, or nothing when it is a model under the assumptions. */
export function findViolation(
  problem: Problem,
  assignment: Assignment,
  assumptions: readonly Lit[] = [],
): string | undefined {
  const { variables, clauses, xors, atLeasts, gates, disequalities, allDifferents, tables } =
    problem;
  for (let variable = 0; variable < variables.count; variable++) {
    const value = assignment[variable];
    if (!(value >= 0 && value < variables.size(variable))) {
      return `the domain of variable ${variable + 1}`;
    }
  }
  const truth = new Truth(variables, assignment);
  const literals = clauses.entries.items;
  return (
    firstFailure('assumption', assumptions.length, (index) => truth.holds(assumptions[index])) ??
    firstFailure('clause', clauses.count, (index) =>
      truth.some(literals, clauses.start(index), clauses.end(index)),
    ) ??
    firstFailure('XOR', xors.count, (index) => truth.count(xors.view(index)) % 2 === 1) ??
    firstFailure('sum', atLeasts.length, (index) => truth.reaches(atLeasts[index])) ??
    firstFailure('gate', gates.count, (index) => {
      const value = truth.evaluate(gates.kind(index), gates.inputs.view(index));
      return truth.holds(gates.output(index)) === value;
    }) ??
    firstFailure('disequality', disequalities.count, (index) => {
      const right = assignment[disequalities.right(index)] + disequalities.offset(index);
      return assignment[disequalities.left(index)] !== right;
    }) ??
    firstFailure('all-different group', allDifferents.length, (index) =>
      areAllDifferent(allDifferents[index], assignment),
    ) ??
    firstFailure('table', tables.length, (index) => isInTable(tables[index], assignment))
  );
}

export function areAllDifferent(members: AllDifferent, assignment: Assignment): boolean {
  const taken = new Set(members.map(({ variable, keys }) => keys[assignment[variable]]));
  return taken.size === members.length;
}

export function isInTable({ variables, rows }: Table, assignment: Assignment): boolean {
  return rows.some((row) =>
    variables.every((variable, column) => assignment[variable] === row[column]),
  );
}

function firstFailure(
  kind: string,
  count: number,
  holds: (index: number) => boolean,
): string | undefined {
  for (let index = 0; index < count; index++) {
    if (!holds(index)) {
      return `${kind} ${index + 1}`;
    }
  }
  return undefined;
}

/** The truth of every literal under one assignment. */
class Truth {
  private readonly atoms: Uint8Array;

  constructor(variables: Variables, assignment: Assignment) {
    this.atoms = new Uint8Array(variables.atomCount);
    for (let variable = 0; variable < variables.count; variable++) {
      const literal = variables.equals(variable, assignment[variable]);
      this.atoms[atomOf(literal)] = isNegative(literal) ? 0 : 1;
    }
  }

  holds(literal: Lit): boolean {
    return (this.atoms[atomOf(literal)] === 1) !== isNegative(literal);
  }

  some(literals: Int32Array, start: number, end: number): boolean {
    for (let index = start; index < end; index++) {
      if (this.holds(literals[index])) {
        return true;
      }
    }
    return false;
  }

  count(literals: Int32Array, weights?: Float64Array): number {
    let total = 0;
    for (let index = 0; index < literals.length; index++) {
      if (this.holds(literals[index])) {
        total += weights ? weights[index] : 1;
      }
    }
    return total;
  }

  reaches({ literals, weights, bound, unless }: AtLeast): boolean {
    return (unless !== undefined && this.holds(unless)) || this.count(literals, weights) >= bound;
  }

  evaluate(kind: GateKind, inputs: Int32Array): boolean {
    switch (kind) {
      case 'and':
        return this.count(inputs) === inputs.length;
      case 'xor':
        return this.count(inputs) % 2 === 1;
      case 'ite':
        return this.holds(this.holds(inputs[0]) ? inputs[1] : inputs[2]);
    }
  }
}
