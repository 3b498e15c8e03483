import { describe, expect, it } from 'vitest';
import { booleanPigeonhole, ordering, randomSat } from '../../bench/generators/boolean.js';
import { factoring, multiplierMiter, randomPrime } from '../../bench/generators/circuits.js';
import {
  pigeonhole,
  quasigroup,
  queens,
  randomColoring,
  randomCsp,
} from '../../bench/generators/finite-domain.js';
import { atomOf } from '../../src/base/literal.js';
import { Random } from '../../src/base/random.js';

/** Backtracking in the order of the variables, which suits circuits too large for brute force. */
function countModels({ variables, clauses }) {
  const decidedBy = Array.from({ length: variables.count }, () => []);
  for (const clause of clauses) {
    decidedBy[variables.variableOf(atomOf(Math.max(...clause)))].push(clause);
  }
  const assignment = new Int32Array(variables.count);
  const holds = (clause) => clause.some((literal) => variables.holds(literal, assignment));
  function countFrom(variable) {
    if (variable === variables.count) {
      return 1;
    }
    let count = 0;
    for (let value = 0; value < variables.size(variable); value++) {
      assignment[variable] = value;
      count += decidedBy[variable].every(holds) ? countFrom(variable + 1) : 0;
    }
    return count;
  }
  return countFrom(0);
}

describe('generators', () => {
  const random = new Random(1);

  it.each([
    ['3 Boolean pigeons in 3 holes', booleanPigeonhole(3, 3), 6],
    ['4 Boolean pigeons in 3 holes', booleanPigeonhole(4, 3), 0],
    ['3 pigeons in 4 holes', pigeonhole(3, 4), 24],
    ['5 pigeons in 4 holes', pigeonhole(5, 4), 0],
    ['ordering', ordering(4), 0],
    ['a multiplier miter', multiplierMiter(3), 0],
    ['factoring 143', factoring(143, 4), 2],
    ['factoring 36', factoring(36, 4), 5],
    ['factoring 127', factoring(127, 4), 0],
    ['8 queens', queens(8), 92],
    ['an empty Latin square', quasigroup(4, 16, random), 576],
    ['a Latin square with 3 holes', quasigroup(4, 3, random), 1],
    ['coloring a triangle', randomColoring({ vertices: 3, edges: 3, colors: 4 }, random), 24],
    [
      'one constraint',
      randomCsp({ variables: 2, values: 5, constraints: 1, tightness: 0.4 }, random),
      15,
    ],
    ['one clause', randomSat({ variables: 4, clauses: 1, width: 3 }, random), 14],
  ])('%s has its known number of models', (_, problem, models) => {
    expect(countModels(problem)).toBe(models);
  });

  it('gives the ordering principle its published size', () => {
    const { variables, clauses } = ordering(20);
    expect([variables.count, clauses.count]).toEqual([380, 7050]);
  });

  it('draws every prime of a length, and nothing else', () => {
    const drawn = Array.from({ length: 100 }, () => randomPrime(5, random));
    expect(new Set(drawn)).toEqual(new Set([17, 19, 23, 29, 31]));
  });

  it('depends on the seed alone', () => {
    const clauses = (seed) => [
      ...randomSat({ variables: 9, clauses: 20, width: 3 }, new Random(seed)).clauses,
    ];
    expect(clauses(1)).toEqual(clauses(1));
    expect(clauses(1)).not.toEqual(clauses(2));
  });
});
