import { toClauses } from '../../src/encode/to-cnf.js';
import { ordering } from '../../src/families/ordering.js';
import { pigeonhole } from '../../src/families/pigeonhole.js';
import { randomClauses } from '../../src/families/random-clauses.js';
import { factoring, multiplierMiter, randomPrime } from '../generators/circuits.js';
import type { Suite } from '../harness/bench.js';
import { generateInstances, race, type Family } from '../harness/race.js';

/** `ratio` is the number of clauses for each variable at which half the instances have a model. */
function atThreshold(width: number, ratio: number): Family['generate'] {
  return (variables, random) =>
    randomClauses({ variables, clauses: Math.round(ratio * variables), width }, { random });
}

export const CNF_FAMILIES: Family[] = [
  { name: 'random 3-SAT', size: 240, quickSize: 50, generate: atThreshold(3, 4.26) },
  { name: 'random 5-SAT', size: 52, quickSize: 20, generate: atThreshold(5, 21.1) },
  { name: 'multiplier miter', size: 7, quickSize: 3, expected: 'unsat', generate: multiplierMiter },
  {
    name: 'factoring a product',
    size: 17,
    quickSize: 6,
    expected: 'sat',
    generate: (bits, random) =>
      factoring(randomPrime(bits, random) * randomPrime(bits, random), bits),
  },
  {
    name: 'factoring a prime',
    size: 15,
    quickSize: 6,
    expected: 'unsat',
    generate: (bits, random) => factoring(randomPrime(2 * bits - 1, random), bits),
  },
  {
    name: 'pigeonhole',
    size: 8,
    quickSize: 4,
    expected: 'unsat',
    generate: (holes) => toClauses(pigeonhole(holes)),
  },
  { name: 'ordering', size: 40, quickSize: 6, expected: 'unsat', generate: ordering },
];

export const cnfSuite: Suite = {
  summary: 'a race on generated CNF',
  run: (bench) => race(bench, generateInstances(bench, CNF_FAMILIES)),
};
