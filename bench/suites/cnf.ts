import { toClauses } from '../../src/encode/to-cnf.js';
import { ordering } from '../../src/families/ordering.js';
import { pigeonhole } from '../../src/families/pigeonhole.js';
import { multiplierMiter } from '../generators/circuits.js';
import { factoringAPrime, factoringAProduct, randomSat } from '../generators/families.js';
import type { Suite } from '../harness/bench.js';
import { generateInstances, race, type Family } from '../harness/race.js';

/** At these densities, half the random instances have a model. */
export const CNF_FAMILIES: Family[] = [
  { name: 'random 3-SAT', size: 240, quickSize: 50, generate: randomSat(3, 4.26) },
  { name: 'random 5-SAT', size: 52, quickSize: 20, generate: randomSat(5, 21.1) },
  { name: 'multiplier miter', size: 7, quickSize: 3, expected: 'unsat', generate: multiplierMiter },
  {
    name: 'factoring a product',
    size: 17,
    quickSize: 6,
    expected: 'sat',
    generate: factoringAProduct,
  },
  {
    name: 'factoring a prime',
    size: 15,
    quickSize: 6,
    expected: 'unsat',
    generate: factoringAPrime,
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
