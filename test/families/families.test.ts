import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { atomOf, negate } from '../../src/base/literal.js';
import { Random } from '../../src/base/random.js';
import { encode } from '../../src/encode/encode.js';
import { toClauses } from '../../src/encode/to-cnf.js';
import { Engine } from '../../src/engine/engine.js';
import { resolveOptions } from '../../src/engine/options.js';
import { dominoTiling } from '../../src/families/chessboard.js';
import { generateProblem } from '../../src/families/generate.js';
import { regularGraph } from '../../src/families/random-graphs.js';
import { range } from '../../src/families/sample.js';
import { GraphBuilder } from '../../src/problem/graph.js';
import { Problem } from '../../src/problem/problem.js';
import { backtrackModels } from '../support/backtrack.js';
import { bruteForceModels } from '../support/brute-force.js';
import { solve } from '../support/engine.js';

function graphOf(vertices: number, joins: (one: number, other: number) => boolean) {
  const builder = new GraphBuilder();
  for (const one of range(vertices)) {
    range(one).forEach((other) => joins(one, other) && builder.addEdge(one, other));
  }
  return builder.build(vertices);
}

const GRAPHS = {
  empty: graphOf(0, () => false),
  points: graphOf(3, () => false),
  k5: graphOf(5, () => true),
  triangles: graphOf(6, (one, other) => one % 2 === other % 2),
  queen4: graphOf(16, (one, other) => {
    const rows = Math.abs((one >> 2) - (other >> 2));
    const columns = Math.abs((one % 4) - (other % 4));
    return rows === 0 || columns === 0 || rows === columns;
  }),
};

async function generate(line: string, seed = 1) {
  const [name, ...words] = line.replace(' --planted', '').split(' ');
  const chance = { random: new Random(seed), planted: line.endsWith('--planted') };
  return (await generateProblem(name, words, chance, async (path) => GRAPHS[path])).problem;
}

/** Counts by blocking each model in turn. */
function countModels(problem: Problem) {
  const { variables, clauses } = problem;
  const engine = new Engine(problem, resolveOptions());
  for (let count = 0; ; count++) {
    const outcome = solve(engine);
    if (outcome.status !== 'sat') {
      return count;
    }
    clauses.add(outcome.assignment.map((value, index) => negate(variables.equals(index, value))));
  }
}

const statusOf = (problem: Problem) => solve(new Engine(problem, resolveOptions())).status;
const sizeOf = ({ variables, clauses }: Problem) => [variables.count, clauses.count];
const seeds = fc.nat();

describe('sizes', () => {
  test.each([
    ['pigeonhole 12', 13, 936],
    ['ordering 20', 380, 7050],
    ['pebbling 3', 12, 17],
    ['pebbling-tree 3', 14, 18],
    ['pebbling-fd 7 3', 7, 250],
    ['random-sat 50 1e2', 50, 100],
    ['random-csp 10 4 20 5', 10, 100],
    ['random-coloring 10 20 3', 10, 60],
  ])('%s has %i variables and %i clauses', async (line, ...size) => {
    expect(sizeOf(encode(await generate(line), { encoding: 'native' }).problem)).toEqual(size);
  });

  test('3 holes have 12 variables and 34 clauses in the direct encoding', async () => {
    expect(sizeOf(toClauses(await generate('pigeonhole 3')))).toEqual([12, 34]);
  });
});

describe('models', () => {
  test.each([
    ['pigeonhole 1', 0],
    ['pigeonhole 4', 0],
    ['pigeonhole 4 3', 24],
    ['pebbling 1', 0],
    ['pebbling-fd 3 2', 0],
    ['pebbling-fd 6 3', 0],
    ['ordering 1', 0],
    ['ordering 6', 0],
    ['coloring k5 5', 120],
    ['coloring queen4 4', 0],
    ['coloring queen4 5', 240],
    ['coloring empty 1', 1],
    ['tseitin-graph k5', 0],
    ['tseitin-graph k5 --planted', 64],
    ['tseitin-graph triangles', 0],
    ['tseitin-graph triangles --planted', 4],
    ['tseitin-graph points', 0],
    ['tseitin-graph points --planted', 1],
    ['chessboard 3', 0],
    ['chessboard 5', 0],
    ['chessboard 8', 0],
    ['queens 1', 1],
    ['queens 2', 0],
    ['queens 4', 2],
    ['queens 8', 92],
    ['queens 10', 724],
    ['quasigroup 1', 1],
    ['quasigroup 4', 576],
    ['quasigroup 9 0', 1],
    ['random-sat 4 1', 14],
    ['random-csp 2 5 1 10', 15],
    ['random-csp 4 3 6 8 --planted', 1],
    ['random-coloring 3 3 4', 24],
    ['random-coloring 7 16 3 --planted', 6],
  ])('%s has %i', async (line, count) => {
    expect(countModels(await generate(line))).toBe(count);
  });

  test('a whole board of side 4 has 36 tilings, and 18 without a domino in the corner', () => {
    expect(bruteForceModels(dominoTiling(4, []))).toHaveLength(36);
    expect(bruteForceModels(dominoTiling(4, [0, 1]))).toHaveLength(18);
  });

  test.each(['pebbling 3', 'pebbling-tree 3'])('%s is minimally unsatisfiable', async (line) => {
    const whole = await generate(line);
    expect(backtrackModels(whole)).toEqual([]);
    for (const dropped of range(whole.clauses.count)) {
      const rest = new Problem();
      rest.variables.addBooleans(whole.variables.count);
      [...whole.clauses].forEach((clause, index) => index !== dropped && rest.clauses.add(clause));
      expect(backtrackModels(rest)).not.toEqual([]);
    }
  });
});

describe('random families', () => {
  const regularShapes = (most: number) =>
    fc
      .tuple(fc.integer({ min: 3, max: most }), fc.integer({ min: 2, max: most }))
      .filter(([vertices, degree]) => degree < vertices && (vertices * degree) % 2 === 0);

  test('a regular graph has its degree at every vertex', () => {
    const property = fc.property(regularShapes(20), seeds, ([vertices, degree], seed) => {
      const { lefts, rights } = regularGraph(vertices, degree, new Random(seed));
      const ends = [...lefts, ...rights].sort((one, other) => one - other);
      expect(ends).toEqual(range(vertices).flatMap((vertex) => Array(degree).fill(vertex)));
    });
    fc.assert(property, { seed: 1 });
  });

  test("Tseitin's formula has 2^(E-V+1) models if planted, else none", async () => {
    const property = fc.asyncProperty(regularShapes(6), seeds, async ([vertices, degree], seed) => {
      const count = async (flag: string) =>
        backtrackModels(await generate(`tseitin ${vertices} ${degree}${flag}`, seed)).length;
      expect(await count(' --planted')).toBe(2 ** ((vertices * degree) / 2 - vertices + 1));
      expect(await count('')).toBe(0);
    });
    await fc.assert(property, { seed: 1, numRuns: 30 });
  });

  test.each([
    'random-sat 10 200',
    'random-fd 6 4 400',
    'random-fd 6 2..5 200 2',
    'random-csp 7 4 21 12',
    'random-coloring 12 45 3',
  ])('%s has a model only when planted', async (line) => {
    const property = fc.asyncProperty(seeds, async (seed) => {
      expect(backtrackModels(await generate(`${line} --planted`, seed))).not.toEqual([]);
    });
    await fc.assert(property, { seed: 1, numRuns: 20 });
    expect(backtrackModels(await generate(line))).toEqual([]);
  });

  test('a quasigroup keeps its share of the cells, and can be completed', async () => {
    const orders = fc.integer({ min: 2, max: 12 });
    const property = fc.asyncProperty(orders, fc.nat(100), seeds, async (order, percent, seed) => {
      const problem = await generate(`quasigroup ${order} ${percent}`, seed);
      const given = [...problem.clauses].filter((clause) => clause.length === 1);
      expect(Math.abs(given.length - order ** 2 * (1 - percent / 100))).toBeLessThan(0.501);
      expect(statusOf(problem)).toBe('sat');
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test('random domains take every size of their range, and clauses repeat no variable', async () => {
    const { variables, clauses } = await generate('random-fd 60 2..5 500 4');
    const sizes = range(variables.count).map((variable) => variables.size(variable));
    expect(new Set(sizes)).toEqual(new Set([2, 3, 4, 5]));
    for (const clause of clauses) {
      expect(new Set(clause.map((literal) => variables.variableOf(atomOf(literal)))).size).toBe(4);
    }
  });
});

test.each([
  ['constructor', 'there is no family "constructor" (the families are pigeonhole, '],
  ['queens', 'queens needs SIDE, a whole number of 1 or more (fdsat generate queens SIDE)'],
  ['queens 8 9', '"9" is one argument more than queens takes'],
  ['queens 0', 'SIDE must be a whole number of 1 or more, not "0"'],
  ['queens 2.5', 'not "2.5"'],
  ['queens 1e999', 'not "1e999"'],
  ['queens 8 --planted', 'queens takes no --planted'],
  ['quasigroup 5 101', 'PERCENT must be a whole number from 0 to 100'],
  ['random-fd 5 4..3 9', 'SIZES must be a whole number of 2 or more, or a range'],
  ['random-sat 2 5', 'WIDTH is 3, but can be at most 2'],
  ['random-coloring 4 7 3', 'EDGES is 7, but can be at most 6'],
  ['random-coloring 7 17 3 --planted', 'at most 16, beyond which no coloring can be planted'],
  ['random-csp 3 2 4 1', 'PAIRS is 4, but can be at most 3'],
  ['random-csp 3 2 1 5', 'NOGOODS is 5, but can be at most 4'],
  ['random-csp 3 2 1 4 --planted', 'NOGOODS is 4, but can be at most 3'],
  ['tseitin 4', 'DEGREE is 4, but can be at most 3'],
  ['tseitin 5 3', 'VERTICES or DEGREE must be even'],
  ['tseitin-graph empty', 'the graph has no vertex'],
  ['pigeonhole 1000', 'about 500500000 clauses, past the limit'],
  ['pebbling 1e5', 'Booleans and domain values, past the limit'],
  ['pebbling-fd 2000 9', 'more than 2^53 clauses, past the limit'],
  ['ordering 1000', 'clauses, past the limit'],
  ['coloring k5 1e8', 'past the limit'],
  ['tseitin 1e9', 'edges, past the limit'],
  ['queens 1e6', 'past the limit'],
  ['quasigroup 1000', 'past the limit'],
  ['random-sat 100 1e8 5', 'about 500000000 literals, past the limit'],
  ['random-fd 9 2..2000000000 1', 'past the limit'],
])('%s is refused', async (line, message) => {
  await expect(generate(line)).rejects.toThrow(message);
});
