import { negate, positive, type Lit } from '../base/literal.js';
import type { Graph } from '../problem/graph.js';
import { Problem } from '../problem/problem.js';
import type { Chance } from './domains.js';

/**
 * One Boolean for each edge. At each vertex, the number of true edges has the parity of its charge.
 * The charges are those of a random assignment; unless it is planted, one of them is then flipped.
 * That leaves no solution, since every edge counts at two vertices.
 */
export function tseitin(graph: Graph, { random, planted }: Chance): Problem {
  const { vertexCount, lefts, rights } = graph;
  const problem = new Problem();
  problem.variables.addBooleans(lefts.length);
  const incident = Array.from({ length: vertexCount }, (): Lit[] => []);
  const charges = new Uint8Array(vertexCount);
  for (let edge = 0; edge < lefts.length; edge++) {
    const value = random.below(2);
    for (const end of [lefts[edge], rights[edge]]) {
      incident[end].push(positive(edge));
      charges[end] ^= value;
    }
  }
  if (!planted) {
    charges[random.below(vertexCount)] ^= 1;
  }
  incident.forEach((literals, vertex) => {
    if (charges[vertex] === 1) {
      problem.xors.add(literals);
    } else if (literals.length > 0) {
      problem.xors.add([negate(literals[0]), ...literals.slice(1)]);
    }
  });
  return problem;
}
