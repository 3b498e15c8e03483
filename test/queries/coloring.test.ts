import { expect, test } from 'vitest';
import { Budget } from '../../src/base/budget.js';
import { Random } from '../../src/base/random.js';
import { finish } from '../../src/base/work.js';
import { resolveOptions } from '../../src/engine/options.js';
import { GraphBuilder, type Graph } from '../../src/problem/graph.js';
import { Bounds } from '../../src/queries/coloring/bounds.js';
import { ColoringSearch } from '../../src/queries/coloring/search.js';
import { forSeeds } from '../support/seeds.js';

function randomGraph(random: Random, vertexCount: number, density: number) {
  const builder = new GraphBuilder();
  for (let one = 0; one < vertexCount; one++) {
    for (let other = 0; other < one; other++) {
      if (random.fraction() < density) {
        builder.addEdge(one, other);
      }
    }
  }
  return builder.build(vertexCount);
}

function chromaticNumber({ vertexCount, lefts, rights }: Graph) {
  const earlier = Array.from({ length: vertexCount }, (_, vertex) =>
    lefts.filter((_, edge) => rights[edge] === vertex),
  );
  const colors: number[] = [];
  let best = vertexCount;
  const extend = (vertex: number, used: number) => {
    if (vertex === vertexCount) {
      best = used;
    }
    for (let color = 0; vertex < vertexCount && color <= used; color++) {
      if (Math.max(used, color + 1) < best && earlier[vertex].every((at) => colors[at] !== color)) {
        colors[vertex] = color;
        extend(vertex + 1, Math.max(used, color + 1));
      }
    }
  };
  extend(0, 0);
  return best;
}

function boundsOf(graph: Graph, colorCount?: number, budget = new Budget()) {
  const search = new ColoringSearch(graph, resolveOptions(), budget);
  finish(search.run(colorCount), budget);
  const { colors, upper } = search.bounds;
  expect(graph.lefts.some((left, edge) => colors[left] === colors[graph.rights[edge]])).toBe(false);
  expect(new Set(colors).size).toBe(upper);
  return search.bounds;
}

test('finds the chromatic number, and tells whether a number of colors suffices', () => {
  let beyondTheClique = 0;
  forSeeds((seed) => {
    const random = new Random(seed);
    const graph = randomGraph(random, random.below(18), random.fraction());
    const expected = chromaticNumber(graph);
    const bounds = boundsOf(graph);
    expect(bounds).toMatchObject({ lower: expected, upper: expected });
    beyondTheClique += Number(bounds.cliqueSize < expected);
    const asked = Math.max(0, expected - 2 + random.below(4));
    const { lower, upper } = boundsOf(graph, asked);
    expect([lower > asked, upper <= asked]).toEqual([asked < expected, asked >= expected]);
  });
  expect(beyondTheClique).toBeGreaterThan(10);
});

test('a stopped search keeps a coloring, which a longer one improves', () => {
  const graph = randomGraph(new Random(1), 100, 0.5);
  const early = boundsOf(graph, undefined, new Budget({ timeLimit: 0 }));
  const late = boundsOf(graph, undefined, new Budget({ conflictLimit: 1000 }));
  expect(late.lower).toBeGreaterThan(early.lower);
  expect(late.upper).toBeLessThan(early.upper);
  expect(late.lower).toBeLessThan(late.upper);
});

test('a wrong coloring, clique or bound is caught', () => {
  const path = { vertexCount: 3, lefts: Int32Array.of(0, 1), rights: Int32Array.of(1, 2) };
  const bounds = new Bounds(path);
  expect(() => bounds.offer(Int32Array.of(0, 1, 1))).toThrow('gives 2 and 3 the same color');
  expect(() => bounds.offer(Int32Array.of(0, 1))).toThrow('leaves out a vertex');
  expect(() => bounds.offerClique([0, 1, 2])).toThrow('lacks an edge');
  bounds.offer(Int32Array.of(0, 1, 0));
  expect(() => bounds.ruleOut(2)).toThrow('ruled out, but suffice');
});
