import type { Effort } from '../../base/effort.js';
import { MaxHeap } from '../../base/max-heap.js';
import type { Work } from '../../base/work.js';
import type { Vertex } from '../../problem/graph.js';
import type { Adjacency } from './adjacency.js';

/**
 * Gives the lowest free color to the vertex that sees the most colors, and so on (Brélaz 1979).
 * It always runs to its end, so that there is a coloring to show.
 */
export function* dsatur(graph: Adjacency, effort: Effort): Work<Int32Array> {
  const { vertexCount, starts, neighbors } = graph;
  const colors = new Int32Array(vertexCount);
  // A vertex has one flag for each color up to its degree, as it never needs a higher one.
  const taken = new Uint8Array(neighbors.length + vertexCount);
  const firstFlag = (vertex: Vertex): number => starts[vertex] + vertex;
  const queue = new MaxHeap();
  queue.grow(vertexCount);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    queue.setScore(vertex, graph.degree(vertex) / vertexCount);
    queue.insert(vertex);
  }
  while (queue.size > 0) {
    const vertex = queue.pop();
    const color = taken.indexOf(0, firstFlag(vertex)) - firstFlag(vertex);
    colors[vertex] = color;
    for (let slot = starts[vertex]; slot < starts[vertex + 1]; slot++) {
      const neighbor = neighbors[slot];
      const flag = firstFlag(neighbor) + color;
      if (queue.has(neighbor) && color <= graph.degree(neighbor) && taken[flag] === 0) {
        taken[flag] = 1;
        queue.raise(neighbor, queue.score(neighbor) + 1);
      }
    }
    effort.spend(1 + graph.degree(vertex));
    if (effort.takePause()) {
      yield;
    }
  }
  return colors;
}
