import { atomOf, isNegative, type Lit } from '../../base/literal.js';
import { ALWAYS, NEVER, not, type Edge, type Nodes } from './nodes.js';

// The literals in this file are over levels, and come in any order.

export function clauseDiagram(nodes: Nodes, literals: Iterable<Lit>): Edge {
  let edge = NEVER;
  let previous: Lit | undefined;
  for (const literal of deepestFirst(literals)) {
    if (previous === undefined || atomOf(previous) !== atomOf(literal)) {
      edge = choose(nodes, literal, ALWAYS, edge);
    } else if (previous !== literal) {
      return ALWAYS;
    }
    previous = literal;
  }
  return edge;
}

/** An odd number of the literals hold. */
export function xorDiagram(nodes: Nodes, literals: Iterable<Lit>): Edge {
  let edge = NEVER;
  for (const literal of deepestFirst(literals)) {
    const value = isNegative(literal) ? 0 : 1;
    const whenTrue = nodes.branch(edge, atomOf(literal), value);
    edge = choose(nodes, literal, not(whenTrue), nodes.branch(edge, atomOf(literal), 1 - value));
  }
  return edge;
}

function choose(nodes: Nodes, literal: Lit, then: Edge, otherwise: Edge): Edge {
  return isNegative(literal)
    ? nodes.make(atomOf(literal), then, otherwise)
    : nodes.make(atomOf(literal), otherwise, then);
}

function deepestFirst(literals: Iterable<Lit>): Lit[] {
  return [...literals].sort((first, second) => second - first);
}
