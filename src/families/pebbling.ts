// Pebbling formulas: each source has a pebble, a node has one if all its predecessors do, and yet
// the target has none.
import { negate, type Lit } from '../base/literal.js';
import { Problem } from '../problem/problem.js';
import { BOOLEAN_SIZE } from '../problem/variables.js';
import { withVariables } from './domains.js';
import { range } from './sample.js';

/** A node has a pebble if one of these literals holds. */
type Node = readonly Lit[];

const LITERALS_PER_NODE = 2;
const TARGET_VALUE = 1;

/** Each node rests on two neighbors in the layer below, and shares them with its own neighbors. */
export function pyramidPebbling(layers: number): Problem {
  return layeredPebbling(layers, 1);
}

/** Each node rests on two nodes of its own. */
export function treePebbling(layers: number): Problem {
  return layeredPebbling(2 ** (layers - 1), 2);
}

/**
 * All variables but the last two are sources, on which any value is a pebble. They all precede the
 * target, which has a pebble if one of the last two variables is 1.
 */
export function domainPebbling(variableCount: number, size: number): Problem {
  const problem = withVariables(variableCount, size);
  const { variables, clauses } = problem;
  const sourceCount = variableCount - LITERALS_PER_NODE;
  const sources = range(sourceCount).map((source) =>
    range(size).map((value) => variables.equals(source, value)),
  );
  const target = range(LITERALS_PER_NODE).map((index) =>
    variables.equals(sourceCount + index, TARGET_VALUE),
  );
  sources.forEach((source) => clauses.add(source));
  forbidPebble(problem, target);
  passPebble(problem, sources, target);
  return problem;
}

/** `stride` is how far apart the first predecessors of two neighbors are. */
function layeredPebbling(sourceCount: number, stride: number): Problem {
  const problem = new Problem();
  let layer = range(sourceCount).map(() => addNode(problem));
  layer.forEach((source) => problem.clauses.add(source));
  while (layer.length > 1) {
    const above: Node[] = [];
    for (let first = 0; first + 1 < layer.length; first += stride) {
      const node = addNode(problem);
      passPebble(problem, [layer[first], layer[first + 1]], node);
      above.push(node);
    }
    layer = above;
  }
  forbidPebble(problem, layer[0]);
  return problem;
}

function addNode({ variables }: Problem): Node {
  return range(LITERALS_PER_NODE).map(() => variables.equals(variables.add(BOOLEAN_SIZE), 1));
}

/** Adds a clause for each way to put a pebble on every predecessor. */
function passPebble({ clauses }: Problem, predecessors: readonly Node[], node: Node): void {
  const clause = [...predecessors.map(() => 0), ...node];
  const ways = predecessors.reduce((product, { length }) => product * length, 1);
  for (let way = 0; way < ways; way++) {
    let digits = way;
    for (let place = predecessors.length - 1; place >= 0; place--) {
      const literals = predecessors[place];
      clause[place] = negate(literals[digits % literals.length]);
      digits = Math.floor(digits / literals.length);
    }
    clauses.add(clause);
  }
}

function forbidPebble({ clauses }: Problem, node: Node): void {
  for (const literal of node) {
    clauses.add([negate(literal)]);
  }
}
