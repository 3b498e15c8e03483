import { InternalError } from '../../base/errors.js';
import { vertexName, type Graph, type Vertex } from '../../problem/graph.js';

/** What is known of a graph's chromatic number. No coloring or clique gets in here unchecked. */
export class Bounds {
  lower = 0;
  upper = Infinity;
  /** By vertex, a color below `upper`. Colors are numbered in order of first use. */
  colors: Int32Array | undefined = undefined;
  /** The size of the largest clique that was found. */
  cliqueSize = 0;

  constructor(private readonly graph: Graph) {}

  ruleOut(colorCount: number): void {
    this.lower = Math.max(this.lower, colorCount + 1);
    this.checkOrder();
  }

  offerClique(clique: readonly Vertex[]): void {
    checkClique(this.graph, clique);
    this.cliqueSize = clique.length;
    this.ruleOut(clique.length - 1);
  }

  offer(coloring: Int32Array): void {
    const numbers = new Map<number, number>();
    const colors = coloring.map((color) => {
      const number = numbers.get(color) ?? numbers.size;
      numbers.set(color, number);
      return number;
    });
    checkColoring(this.graph, colors);
    if (numbers.size < this.upper) {
      this.upper = numbers.size;
      this.colors = colors;
      this.checkOrder();
    }
  }

  private checkOrder(): void {
    if (this.lower > this.upper) {
      throw new InternalError(`${this.upper} colors were ruled out, but suffice`);
    }
  }
}

function checkClique({ lefts, rights }: Graph, clique: readonly Vertex[]): void {
  const members = new Set(clique);
  const inside = lefts.filter((left, edge) => members.has(left) && members.has(rights[edge]));
  if (2 * inside.length !== clique.length * (clique.length - 1)) {
    throw new InternalError('the clique lacks an edge');
  }
}

function checkColoring(graph: Graph, colors: Int32Array): void {
  if (colors.length !== graph.vertexCount) {
    throw new InternalError('the coloring leaves out a vertex');
  }
  const clash = graph.lefts.findIndex((left, edge) => colors[left] === colors[graph.rights[edge]]);
  if (clash >= 0) {
    const ends = [graph.lefts[clash], graph.rights[clash]].map((end) => vertexName(graph, end));
    throw new InternalError(`the coloring gives ${ends.join(' and ')} the same color`);
  }
}
