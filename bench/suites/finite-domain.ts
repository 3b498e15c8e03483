import { pigeonhole } from '../../src/families/pigeonhole.js';
import { queens } from '../../src/families/queens.js';
import { randomCsp } from '../../src/families/random-csp.js';
import { hardQuasigroup, sparseColoring, type Generate } from '../generators/families.js';
import type { Suite } from '../harness/bench.js';
import { generateInstances, race, type Family } from '../harness/race.js';

/** `tightness` is the share of their pairs of values that two constrained variables may not take. */
function csp(size: number, pairsPerVariable: number, tightness: number): Generate {
  const nogoods = Math.round(tightness * size ** 2);
  return (variables, random) =>
    randomCsp({ variables, size, pairs: pairsPerVariable * variables, nogoods }, { random });
}

/** The random families are near the density at which models run out, where search is hardest. */
export const DOMAIN_FAMILIES: Family[] = [
  { name: 'random CSP, 10 values', size: 56, quickSize: 14, generate: csp(10, 6, 0.32) },
  { name: 'random CSP, 25 values', size: 34, quickSize: 10, generate: csp(25, 4, 0.57) },
  { name: '3-coloring', size: 350, quickSize: 30, generate: sparseColoring(3, 2.35) },
  { name: '5-coloring', size: 80, quickSize: 20, generate: sparseColoring(5, 6.6) },
  {
    name: 'quasigroup',
    size: 35,
    quickSize: 6,
    expected: 'sat',
    generate: hardQuasigroup,
  },
  { name: 'queens', size: 80, quickSize: 8, expected: 'sat', generate: queens },
  {
    name: 'pigeonhole',
    size: 8,
    quickSize: 4,
    expected: 'unsat',
    generate: (holes) => pigeonhole(holes),
  },
];

export const finiteDomainSuite: Suite = {
  summary: 'a race on generated finite-domain files, which peers get in the direct encoding',
  run: (bench) => race(bench, generateInstances(bench, DOMAIN_FAMILIES)),
};
