import { InputError } from '../base/errors.js';
import type { Problem } from '../problem/problem.js';
import { mutilatedChessboard } from './chessboard.js';
import { coloring, mostColorableEdges, randomColoring } from './coloring.js';
import type { Chance } from './domains.js';
import { ordering } from './ordering.js';
import { GRAPH, optional, SIZES, whole, type Parameter } from './parameters.js';
import { domainPebbling, pyramidPebbling, treePebbling } from './pebbling.js';
import { pigeonhole } from './pigeonhole.js';
import { quasigroup } from './quasigroup.js';
import { queens } from './queens.js';
import { BOOLEAN_SIZES, randomClauses, type ClauseShape } from './random-clauses.js';
import { randomCsp } from './random-csp.js';
import { regularGraph } from './random-graphs.js';
import { pairCount } from './sample.js';
import {
  allDifferentSize,
  atomCount,
  checkCount,
  disequalitySize,
  layeredPebblingSize,
  type Size,
} from './size.js';
import { tseitin } from './tseitin.js';

/** What valid arguments would make. Nothing large is allocated before `build`. */
interface Plan {
  readonly size: Size;
  build(): Problem;
}

export interface Family<Args = Record<string, unknown>> {
  readonly summary: string;
  /** In order, with the optional ones last. */
  readonly parameters: { readonly [Name in keyof Args]: Parameter<Args[Name]> };
  /** The format it is written in unless another is asked for. */
  readonly format: 'cnf' | 'fd';
  readonly canPlant?: true;
  plan(args: Args, chance: Chance): Plan;
}

/** Draws without repetition go through a `Set`, which holds 2^24 entries and is slow to reuse them. */
const MAX_DRAWS = 5_000_000;
/** Beyond this, the pairs of values outnumber what one random draw can tell apart. */
const MAX_CSP_SIZE = 2 ** 16;
/** These keep the families that hold an object for each node or square within the heap. */
const MAX_TREE_LAYERS = 23;
const MAX_BOARD_SIDE = 1000;

const DEFAULT_WIDTH = 3;
const DEFAULT_DEGREE = 4;

export const FAMILIES: Readonly<Record<string, Family>> = {
  pigeonhole: family({
    summary: 'each pigeon in a hole of its own; by default one pigeon too many',
    parameters: { holes: whole(1), pigeons: optional(whole(1)) },
    format: 'fd',
    plan: ({ holes, pigeons = holes + 1 }) => ({
      size: disequalitySize(pigeons, holes, pairCount(pigeons)),
      build: () => pigeonhole(holes, pigeons),
    }),
  }),
  pebbling: family({
    summary: 'pebbling on a pyramid; unsatisfiable',
    parameters: { layers: whole(1) },
    format: 'cnf',
    plan: ({ layers }) => ({
      size: layeredPebblingSize(pairCount(layers + 1), layers),
      build: () => pyramidPebbling(layers),
    }),
  }),
  'pebbling-tree': family({
    summary: 'pebbling on a binary tree; unsatisfiable',
    parameters: { layers: whole(1, MAX_TREE_LAYERS) },
    format: 'cnf',
    plan: ({ layers }) => ({
      size: layeredPebblingSize(2 ** layers - 1, 2 ** (layers - 1)),
      build: () => treePebbling(layers),
    }),
  }),
  'pebbling-fd': family({
    summary: 'pebbling with SIZE kinds of pebble; unsatisfiable',
    parameters: { variables: whole(3), size: whole(2) },
    format: 'fd',
    plan: ({ variables, size }) => ({
      size: {
        atoms: atomCount(variables, size),
        clauses: size ** (variables - 2),
        width: variables,
      },
      build: () => domainPebbling(variables, size),
    }),
  }),
  ordering: family({
    summary: 'an order with no least element; unsatisfiable',
    parameters: { elements: whole(1) },
    format: 'cnf',
    plan: ({ elements }) => ({
      size: { atoms: elements * (elements - 1), clauses: elements * (elements - 1) ** 2, width: 3 },
      build: () => ordering(elements),
    }),
  }),
  coloring: family({
    summary: 'a coloring of the graph in a file',
    parameters: { graph: GRAPH, colors: whole(1) },
    format: 'fd',
    plan: ({ graph, colors }) => ({
      size: disequalitySize(graph.vertexCount, colors, graph.lefts.length),
      build: () => coloring(graph, colors),
    }),
  }),
  tseitin: family({
    summary: `parities on a random regular graph (degree ${DEFAULT_DEGREE}); unsatisfiable`,
    parameters: { vertices: whole(3), degree: optional(whole(2)) },
    format: 'cnf',
    canPlant: true,
    plan({ vertices, degree = DEFAULT_DEGREE }, chance) {
      requireAtMost('DEGREE', degree, vertices - 1, 'the number of other vertices');
      const edges = (vertices * degree) / 2;
      checkCount(Math.ceil(edges), MAX_DRAWS, 'edges');
      if (!Number.isInteger(edges)) {
        throw new InputError({ message: 'VERTICES or DEGREE must be even: an edge has two ends' });
      }
      return {
        size: { atoms: edges, clauses: vertices, width: degree },
        build: () => tseitin(regularGraph(vertices, degree, chance.random), chance),
      };
    },
  }),
  'tseitin-graph': family({
    summary: 'parities on the graph in a file; unsatisfiable',
    parameters: { graph: GRAPH },
    format: 'cnf',
    canPlant: true,
    plan({ graph }, chance) {
      const { vertexCount, lefts } = graph;
      checkCount(vertexCount, MAX_DRAWS, 'vertices');
      if (vertexCount === 0) {
        throw new InputError({ message: 'the graph has no vertex to put a charge on' });
      }
      return {
        size: { atoms: lefts.length, clauses: lefts.length, width: 2 },
        build: () => tseitin(graph, chance),
      };
    },
  }),
  chessboard: family({
    summary: 'dominoes on a board without two opposite corners; unsatisfiable',
    parameters: { side: whole(3, MAX_BOARD_SIDE) },
    format: 'fd',
    plan: ({ side }) => ({
      size: allDifferentSize(2 * side ** 2, 1),
      build: () => mutilatedChessboard(side),
    }),
  }),
  queens: family({
    summary: 'a queen in each row, none attacking another',
    parameters: { side: whole(1) },
    format: 'fd',
    plan: ({ side }) => ({ size: allDifferentSize(side ** 2, 3), build: () => queens(side) }),
  }),
  quasigroup: family({
    summary: 'a Latin square with PERCENT of its cells erased (100); satisfiable',
    parameters: { order: whole(1), percent: optional(whole(0, 100)) },
    format: 'fd',
    plan: ({ order, percent = 100 }, { random }) => ({
      size: allDifferentSize(order ** 3, 2),
      build: () => quasigroup(order, Math.round((percent * order ** 2) / 100), random),
    }),
  }),
  'random-sat': family({
    summary: `random clauses of WIDTH literals (${DEFAULT_WIDTH})`,
    parameters: { variables: whole(1), clauses: whole(0), width: optional(whole(1, MAX_DRAWS)) },
    format: 'cnf',
    canPlant: true,
    plan: ({ width = DEFAULT_WIDTH, ...shape }, chance) => planClauses({ ...shape, width }, chance),
  }),
  'random-fd': family({
    summary: 'the same over domains of one size, or of sizes in a range such as 2..8',
    parameters: {
      variables: whole(1),
      sizes: SIZES,
      clauses: whole(0),
      width: optional(whole(1, MAX_DRAWS)),
    },
    format: 'fd',
    canPlant: true,
    plan: ({ width = DEFAULT_WIDTH, ...shape }, chance) => planClauses({ ...shape, width }, chance),
  }),
  'random-csp': family({
    summary: 'random pairs of variables, each forbidden NOGOODS pairs of values',
    parameters: {
      variables: whole(1),
      size: whole(1, MAX_CSP_SIZE),
      pairs: whole(0, MAX_DRAWS),
      nogoods: whole(0, MAX_DRAWS),
    },
    format: 'fd',
    canPlant: true,
    plan(shape, chance) {
      const { variables, size, pairs, nogoods } = shape;
      requireAtMost('PAIRS', pairs, pairCount(variables), 'the number of pairs of variables');
      requireAtMost('NOGOODS', nogoods, size ** 2, 'the number of pairs of values');
      if (chance.planted) {
        requireAtMost('NOGOODS', nogoods, size ** 2 - 1, 'which spares the planted pair');
      }
      return {
        size: { atoms: atomCount(variables, size), clauses: pairs * nogoods, width: 2 },
        build: () => randomCsp(shape, chance),
      };
    },
  }),
  'random-coloring': family({
    summary: 'a coloring of a random graph',
    parameters: { vertices: whole(1), edges: whole(0, MAX_DRAWS), colors: whole(1) },
    format: 'fd',
    canPlant: true,
    plan(shape, chance) {
      const { vertices, edges, colors } = shape;
      requireAtMost('EDGES', edges, pairCount(vertices), 'the number of pairs of vertices');
      if (chance.planted) {
        const most = mostColorableEdges(vertices, colors);
        requireAtMost('EDGES', edges, most, 'beyond which no coloring can be planted');
      }
      return {
        size: disequalitySize(vertices, colors, edges),
        build: () => randomColoring(shape, chance),
      };
    },
  }),
};

/** Holds a family's plan to its parameters, and then forgets their types. */
function family<Args extends Record<string, unknown>>(definition: Family<Args>): Family {
  return definition;
}

function planClauses(shape: ClauseShape, chance: Chance): Plan {
  const { variables, clauses, width, sizes = BOOLEAN_SIZES } = shape;
  requireAtMost('WIDTH', width, variables, 'the number of variables');
  return {
    size: { atoms: atomCount(variables, sizes.most), clauses, width },
    build: () => randomClauses(shape, chance),
  };
}

function requireAtMost(name: string, value: number, most: number, reason: string): void {
  if (value > most) {
    throw new InputError({ message: `${name} is ${value}, but can be at most ${most}, ${reason}` });
  }
}
