import { negate, negative, positive, type Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import type { Problem } from '../../problem/problem.js';
import { GAVE_UP, type Conjoiner } from './conjoiner.js';
import { ALWAYS, NEVER, not, type Edge, type Nodes } from './nodes.js';
import type { Order } from './order.js';
import type { Piece } from './pool.js';
import { clauseDiagram } from './shapes.js';

/** A piece that needs more clauses than this, or is larger, gets a helper for each node instead. */
const CLAUSES_PER_NODE = 4;
const MAX_COVERED_SIZE = 100;

/** Adds constraints that say what the piece says. */
export function* writePiece(
  piece: Piece,
  conjoiner: Conjoiner,
  order: Order,
  target: Problem,
): Work<void> {
  if (piece.copyTo !== undefined) {
    piece.copyTo(target);
    return;
  }
  const cover = piece.size <= MAX_COVERED_SIZE ? yield* primeCover(piece, conjoiner) : undefined;
  if (cover === undefined) {
    writeWithHelpers(piece.edge, conjoiner.nodes, order, target);
  } else {
    cover.forEach((clause) => target.clauses.add(clause.map((literal) => order.restore(literal))));
  }
}

/** Clauses with no needless literal, whose conjunction is the piece. */
function* primeCover({ edge, size }: Piece, conjoiner: Conjoiner): Work<Lit[][] | undefined> {
  const nodes = conjoiner.nodes;
  const cover: Lit[][] = [];
  let unexcluded = not(edge);
  while (unexcluded !== NEVER) {
    if (unexcluded === GAVE_UP || cover.length >= CLAUSES_PER_NODE * size) {
      return undefined;
    }
    let clause = clauseAgainstPath(nodes, unexcluded);
    for (const literal of clause) {
      const shorter = clause.filter((other) => other !== literal);
      if ((yield* conjoiner.and(edge, not(clauseDiagram(nodes, shorter)))) === NEVER) {
        clause = shorter;
      }
    }
    cover.push(clause);
    unexcluded = yield* conjoiner.and(unexcluded, clauseDiagram(nodes, clause));
  }
  return cover;
}

/** The clause that forbids one of the paths on which the function holds. */
function clauseAgainstPath(nodes: Nodes, edge: Edge): Lit[] {
  const clause: Lit[] = [];
  let rest = edge;
  while (rest !== ALWAYS) {
    const level = nodes.level(rest);
    const value = nodes.branch(rest, level, 0) === NEVER ? 1 : 0;
    clause.push(value === 1 ? negative(level) : positive(level));
    rest = nodes.branch(rest, level, value);
  }
  return clause;
}

/** Each helper implies the function of one edge. */
function writeWithHelpers(root: Edge, nodes: Nodes, order: Order, target: Problem): void {
  const helpers = new Map<Edge, Lit>();
  const demand = (edge: Edge, unless: Lit[]): void => {
    if (edge === NEVER) {
      target.clauses.add(unless);
    } else if (edge !== ALWAYS) {
      helpers.set(edge, helpers.get(edge) ?? target.variables.addHelper());
      target.clauses.add([...unless, helpers.get(edge)!]);
    }
  };
  demand(root, []);
  // A map's iterator also reaches the entries that are added meanwhile.
  for (const [edge, helper] of helpers) {
    const level = nodes.level(edge);
    const tested = order.restore(positive(level));
    demand(nodes.branch(edge, level, 0), [negate(helper), tested]);
    demand(nodes.branch(edge, level, 1), [negate(helper), negate(tested)]);
  }
}
