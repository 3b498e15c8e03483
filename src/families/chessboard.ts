import type { Lit } from '../base/literal.js';
import type { KeyedVariable } from '../problem/constraints.js';
import { Problem } from '../problem/problem.js';

/** Squares are numbered row by row, from 0. */
type Square = number;

/** A board without two opposite corners. They have one color, so dominoes cannot tile the rest. */
export function mutilatedChessboard(side: number): Problem {
  return dominoTiling(side, [0, side ** 2 - 1]);
}

/**
 * Square 0 is light. Each dark square is a variable that picks the light neighbor under its domino,
 * and each light square is picked once. Every dark square needs a neighbor.
 */
export function dominoTiling(side: number, removed: readonly Square[]): Problem {
  const problem = new Problem();
  const { variables, clauses } = problem;
  const isPresent = (square: Square): boolean => !removed.includes(square);
  const isDark = (square: Square): boolean => (Math.floor(square / side) + (square % side)) % 2 > 0;
  const dominoes: KeyedVariable[] = [];
  const covers = Array.from({ length: side ** 2 }, (): Lit[] => []);
  for (let square = 0; square < side ** 2; square++) {
    if (isPresent(square) && isDark(square)) {
      const keys = neighborsOf(square, side).filter(isPresent);
      const variable = variables.add(keys.length);
      dominoes.push({ variable, keys });
      keys.forEach((neighbor, value) => covers[neighbor].push(variables.equals(variable, value)));
    }
  }
  problem.allDifferents.push(dominoes);
  covers.forEach((literals, square) => {
    if (isPresent(square) && !isDark(square)) {
      clauses.add(literals);
    }
  });
  return problem;
}

function neighborsOf(square: Square, side: number): Square[] {
  const column = square % side;
  const left = column > 0 ? [square - 1] : [];
  const right = column < side - 1 ? [square + 1] : [];
  const neighbors = [square - side, ...left, ...right, square + side];
  return neighbors.filter((neighbor) => neighbor >= 0 && neighbor < side ** 2);
}
