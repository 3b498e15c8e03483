import type { Random } from '../../base/random.js';
import type { Graph } from '../../problem/graph.js';

const ROUNDS = 300;
/** A round compares all pairs, so a large graph gets fewer rounds. */
const MOST_COMPARISONS = 60_000_000;
/** The pull toward the middle, which keeps separate parts in view. */
const GRAVITY = 0.5;
const SHORTEST_DISTANCE = 0.01;

/** By vertex, coordinates from 0 to 1. */
export interface Layout {
  readonly xs: Float64Array;
  readonly ys: Float64Array;
}

/** Vertices repel each other and edges pull, while moves shrink (Fruchterman and Reingold 1991). */
export function layOut(graph: Graph, random: Random): Layout {
  const count = graph.vertexCount;
  const side = Math.sqrt(count);
  const scatter = (): Float64Array =>
    Float64Array.from({ length: count }, () => (random.fraction() - 0.5) * side);
  const places = { xs: scatter(), ys: scatter() };
  const rounds = Math.min(ROUNDS, Math.floor((2 * MOST_COMPARISONS) / count ** 2));
  for (let round = 0; round < rounds; round++) {
    const forces = forcesOn(graph, places);
    const longestMove = (side / 4) * (1 - round / rounds) ** 2;
    for (let vertex = 0; vertex < count; vertex++) {
      const strength = Math.hypot(forces.xs[vertex], forces.ys[vertex]);
      const scale = Math.min(1, longestMove / strength);
      places.xs[vertex] += forces.xs[vertex] * scale;
      places.ys[vertex] += forces.ys[vertex] * scale;
    }
  }
  return { xs: normalized(places.xs), ys: normalized(places.ys) };
}

function forcesOn({ vertexCount, lefts, rights }: Graph, { xs, ys }: Layout): Layout {
  const forces = { xs: xs.map((x) => -GRAVITY * x), ys: ys.map((y) => -GRAVITY * y) };
  const pushApart = (one: number, other: number, factor: number): void => {
    const across = (xs[one] - xs[other]) * factor;
    const down = (ys[one] - ys[other]) * factor;
    forces.xs[one] += across;
    forces.ys[one] += down;
    forces.xs[other] -= across;
    forces.ys[other] -= down;
  };
  const squaredDistance = (one: number, other: number): number =>
    (xs[one] - xs[other]) ** 2 + (ys[one] - ys[other]) ** 2 + SHORTEST_DISTANCE ** 2;
  for (let one = 0; one < vertexCount; one++) {
    for (let other = 0; other < one; other++) {
      pushApart(one, other, 1 / squaredDistance(one, other));
    }
  }
  // Many edges at full strength would pull a dense graph into a knot.
  const pull = Math.min(1, vertexCount / lefts.length);
  lefts.forEach((left, edge) => {
    pushApart(left, rights[edge], -pull * Math.sqrt(squaredDistance(left, rights[edge])));
  });
  return forces;
}

function normalized(coordinates: Float64Array): Float64Array {
  const least = coordinates.reduce((low, value) => Math.min(low, value), Infinity);
  const most = coordinates.reduce((high, value) => Math.max(high, value), -Infinity);
  return coordinates.map((value) => (most > least ? (value - least) / (most - least) : 0.5));
}
