import { IntVector } from './int-vector.js';

/** A directed graph whose edges from a node are the indices `start(node)` up to `end(node)`. */
export interface Digraph {
  start(node: number): number;
  end(node: number): number;
  /** Where the edge leads; negative if it is to be passed over. */
  target(edge: number): number;
}

const UNVISITED = 0;
const FINISHED = 0x7fffffff;

/** Strongly connected components by Tarjan's algorithm, without recursion. */
export class StrongComponents {
  /** By node, one node of its component, the same for all of them. */
  readonly roots: Int32Array;
  /** All nodes, each component together and after those that it leads to. */
  readonly order = new IntVector();
  private readonly numbers: Int32Array;
  private readonly lowest: Int32Array;
  private readonly nextEdges: Int32Array;
  private readonly path = new IntVector();
  private readonly open = new IntVector();
  private visited = 0;

  constructor(nodeCount: number) {
    this.roots = new Int32Array(nodeCount);
    this.numbers = new Int32Array(nodeCount);
    this.lowest = new Int32Array(nodeCount);
    this.nextEdges = new Int32Array(nodeCount);
  }

  find(graph: Digraph): void {
    this.numbers.fill(UNVISITED);
    this.order.clear();
    this.visited = 0;
    this.findFrom(graph, 0, this.numbers.length);
  }

  /** Adds the components that these nodes lead to. */
  findFrom(graph: Digraph, from: number, to: number): void {
    for (let node = from; node < to; node++) {
      if (this.numbers[node] === UNVISITED) {
        this.explore(graph, node);
      }
    }
  }

  private explore(graph: Digraph, root: number): void {
    const { numbers, lowest, nextEdges, path } = this;
    this.enter(graph, root);
    while (path.length > 0) {
      const node = path.last();
      if (nextEdges[node] === graph.end(node)) {
        this.leave(path.pop());
        continue;
      }
      const target = graph.target(nextEdges[node]);
      if (target >= 0 && numbers[target] === UNVISITED) {
        // The edge is looked at again on the way back.
        this.enter(graph, target);
        continue;
      }
      if (target >= 0) {
        lowest[node] = Math.min(lowest[node], lowest[target]);
      }
      nextEdges[node]++;
    }
  }

  private enter(graph: Digraph, node: number): void {
    this.numbers[node] = ++this.visited;
    this.lowest[node] = this.visited;
    this.nextEdges[node] = graph.start(node);
    this.path.push(node);
    this.open.push(node);
  }

  private leave(node: number): void {
    if (this.lowest[node] !== this.numbers[node]) {
      return;
    }
    let member: number;
    do {
      member = this.open.pop();
      this.roots[member] = node;
      this.lowest[member] = FINISHED;
      this.order.push(member);
    } while (member !== node);
  }
}
