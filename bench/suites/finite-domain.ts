import {
  pigeonhole,
  quasigroup,
  queens,
  randomColoring,
  randomCsp,
} from '../generators/finite-domain.js';
import type { Suite } from '../harness/bench.js';
import { generateInstances, race, type Family } from '../harness/race.js';

function coloring(colors: number, edgesPerVertex: number): Family['generate'] {
  return (vertices, random) =>
    randomColoring({ vertices, edges: Math.round(edgesPerVertex * vertices), colors }, random);
}

function csp(
  values: number,
  constraintsPerVariable: number,
  tightness: number,
): Family['generate'] {
  return (variables, random) =>
    randomCsp(
      { variables, values, constraints: constraintsPerVariable * variables, tightness },
      random,
    );
}

/** The random families are near the density at which models run out, where search is hardest. */
const FAMILIES: Family[] = [
  { name: 'random CSP, 10 values', size: 56, quickSize: 14, generate: csp(10, 6, 0.32) },
  { name: 'random CSP, 25 values', size: 34, quickSize: 10, generate: csp(25, 4, 0.57) },
  { name: '3-coloring', size: 350, quickSize: 30, generate: coloring(3, 2.35) },
  { name: '5-coloring', size: 80, quickSize: 20, generate: coloring(5, 6.6) },
  {
    name: 'quasigroup',
    size: 35,
    quickSize: 6,
    expected: 'sat',
    generate: (order, random) => quasigroup(order, Math.round(0.42 * order ** 2), random),
  },
  { name: 'queens', size: 80, quickSize: 8, expected: 'sat', generate: queens },
  {
    name: 'pigeonhole',
    size: 8,
    quickSize: 4,
    expected: 'unsat',
    generate: (holes) => pigeonhole(holes + 1, holes),
  },
];

export const finiteDomainSuite: Suite = {
  summary: 'a race on generated finite-domain files, which peers get in the direct encoding',
  run: (bench) => race(bench, generateInstances(bench, FAMILIES)),
};
