import { negate } from '../../src/base/literal.js';
import type { Random } from '../../src/base/random.js';
import { Problem } from '../../src/problem/problem.js';
import type { Var } from '../../src/problem/variables.js';
import { pairsOf, range, sample } from './sample.js';

type Pair = readonly number[];

function withVariables(count: number, size: number): Problem {
  const problem = new Problem();
  while (problem.variables.count < count) {
    problem.variables.add(size);
  }
  return problem;
}

function forbid({ variables, clauses }: Problem, pair: Pair, values: Pair): void {
  clauses.add(pair.map((variable, side) => negate(variables.equals(variable, values[side]))));
}

function requireDifferent(problem: Problem, pairs: Pair[]): void {
  for (const pair of pairs) {
    for (const value of range(problem.variables.size(pair[0]))) {
      forbid(problem, pair, [value, value]);
    }
  }
}

function randomPairs(count: number, variables: number, random: Random): Pair[] {
  const pairs = pairsOf(range(variables));
  return sample(count, pairs.length, random).map((index) => pairs[index]);
}

export function pigeonhole(pigeons: number, holes: number): Problem {
  const problem = withVariables(pigeons, holes);
  requireDifferent(problem, pairsOf(range(pigeons)));
  return problem;
}

export function randomColoring(
  shape: { vertices: number; edges: number; colors: number },
  random: Random,
): Problem {
  const problem = withVariables(shape.vertices, shape.colors);
  requireDifferent(problem, randomPairs(shape.edges, shape.vertices, random));
  return problem;
}

/** Each constraint joins two variables and forbids the share `tightness` of their value pairs. */
export function randomCsp(
  shape: { variables: number; values: number; constraints: number; tightness: number },
  random: Random,
): Problem {
  const { variables, values, constraints, tightness } = shape;
  const problem = withVariables(variables, values);
  for (const pair of randomPairs(constraints, variables, random)) {
    for (const cell of sample(Math.round(tightness * values ** 2), values ** 2, random)) {
      forbid(problem, pair, [Math.floor(cell / values), cell % values]);
    }
  }
  return problem;
}

/** One variable for each row, whose value is the queen's column. */
export function queens(size: number): Problem {
  const problem = withVariables(size, size);
  for (const [upper, lower] of pairsOf(range(size))) {
    const distance = lower - upper;
    for (const column of range(size)) {
      for (const attacked of [column - distance, column, column + distance]) {
        if (attacked >= 0 && attacked < size) {
          forbid(problem, [upper, lower], [column, attacked]);
        }
      }
    }
  }
  return problem;
}

/** Completes a Latin square from which `holes` cells were erased, so there is a solution. */
export function quasigroup(order: number, holes: number, random: Random): Problem {
  const problem = withVariables(order ** 2, order);
  const { variables, clauses } = problem;
  const cellAt = (row: number, column: number): Var => row * order + column;
  const rows = range(order).map((row) => range(order).map((column) => cellAt(row, column)));
  const columns = range(order).map((column) => range(order).map((row) => cellAt(row, column)));
  for (const line of [...rows, ...columns]) {
    requireDifferent(problem, pairsOf(line));
    for (const value of range(order)) {
      clauses.add(line.map((cell) => variables.equals(cell, value)));
    }
  }
  const erased = new Set(sample(holes, order ** 2, random));
  const [rowShifts, columnShifts] = [sample(order, order, random), sample(order, order, random)];
  for (const cell of range(order ** 2).filter((cell) => !erased.has(cell))) {
    const value = (rowShifts[Math.floor(cell / order)] + columnShifts[cell % order]) % order;
    clauses.add([variables.equals(cell, value)]);
  }
  return problem;
}
