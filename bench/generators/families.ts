// Families that several suites use, each as a function of one size.
import type { Random } from '../../src/base/random.js';
import { randomColoring } from '../../src/families/coloring.js';
import { quasigroup } from '../../src/families/quasigroup.js';
import { randomClauses } from '../../src/families/random-clauses.js';
import type { Problem } from '../../src/problem/problem.js';
import { factoring, randomPrime } from './circuits.js';

export type Generate = (size: number, random: Random) => Problem;

/** Completing a quasigroup is hardest with about this share of its cells open. */
const SHARE_OF_HOLES = 0.42;

export function randomSat(width: number, clausesPerVariable: number): Generate {
  return (variables, random) => {
    const clauses = Math.round(clausesPerVariable * variables);
    return randomClauses({ variables, clauses, width }, { random });
  };
}

export function sparseColoring(colors: number, edgesPerVertex: number): Generate {
  return (vertices, random) =>
    randomColoring({ vertices, edges: Math.round(edgesPerVertex * vertices), colors }, { random });
}

export function hardQuasigroup(order: number, random: Random): Problem {
  return quasigroup(order, Math.round(SHARE_OF_HOLES * order ** 2), random);
}

export function factoringAProduct(bits: number, random: Random): Problem {
  return factoring(randomPrime(bits, random) * randomPrime(bits, random), bits);
}

export function factoringAPrime(bits: number, random: Random): Problem {
  return factoring(randomPrime(2 * bits - 1, random), bits);
}
