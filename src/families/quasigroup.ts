import type { Random } from '../base/random.js';
import type { Problem } from '../problem/problem.js';
import { withVariables } from './domains.js';
import { permutation, range } from './sample.js';

const UNPLACED = -1;

/** Completes a random Latin square from which `holes` cells were erased, so there is a solution. */
export function quasigroup(order: number, holes: number, random: Random): Problem {
  const problem = withVariables(order ** 2, order);
  const { variables, clauses } = problem;
  const keys = range(order);
  const rows = keys.map((row) => keys.map((column) => row * order + column));
  const columns = keys.map((column) => rows.map((cells) => cells[column]));
  for (const line of [...rows, ...columns]) {
    problem.allDifferents.push(line.map((variable) => ({ variable, keys })));
  }
  const erased = new Set(permutation(order ** 2, random).slice(0, holes));
  latinSquare(order, random).forEach((value, cell) => {
    if (!erased.has(cell)) {
      clauses.add([variables.equals(cell, value)]);
    }
  });
  return problem;
}

/** The cells, row by row. By Hall's theorem, whatever rows there are leave room for another. */
function latinSquare(order: number, random: Random): number[] {
  const unusedByColumn = range(order).map(() => range(order));
  const cells: number[] = [];
  while (cells.length < order ** 2) {
    unusedByColumn.forEach((unused) => random.shuffle(unused));
    matchRow(unusedByColumn, random).forEach((value, column) => {
      const unused = unusedByColumn[column];
      unused.splice(unused.indexOf(value), 1);
      cells.push(value);
    });
  }
  return cells;
}

/** Gives each column a different one of its candidates, by augmenting paths. */
function matchRow(candidates: readonly number[][], random: Random): number[] {
  const row = candidates.map(() => UNPLACED);
  const columnOf = candidates.map(() => UNPLACED);
  function place(column: number, visited: Set<number>): boolean {
    visited.add(column);
    const canBeFreed = (value: number): boolean =>
      !visited.has(columnOf[value]) && place(columnOf[value], visited);
    const value =
      candidates[column].find((value) => columnOf[value] === UNPLACED) ??
      candidates[column].find(canBeFreed);
    if (value === undefined) {
      return false;
    }
    row[column] = value;
    columnOf[value] = column;
    return true;
  }
  for (const column of permutation(row.length, random)) {
    place(column, new Set());
  }
  return row;
}
