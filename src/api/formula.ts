import { negate, type Lit } from '../base/literal.js';
import type { Problem } from '../problem/problem.js';
import { show } from './checks.js';

declare const FORMULA: unique symbol;

/** A statement about one model's variables. It has no effect until it is added or assumed. */
export interface Formula {
  readonly [FORMULA]: true;
}

/**
 * The method by which a Boolean variable stands for a formula.
 * @internal
 */
export const AS_FORMULA = Symbol('as formula');

/** @internal */
export type Shape =
  | { readonly kind: 'literal'; readonly literal: Lit }
  /** At least one of the operands holds, or none does. Each is a literal or a `some`. */
  | { readonly kind: 'some' | 'none'; readonly operands: readonly Shape[] };

/**
 * What every `Formula` is inside.
 * @internal
 */
export class FormulaNode implements Formula {
  declare readonly [FORMULA]: true;

  constructor(
    /** Undefined when the formula mentions no variable. */
    readonly owner: Problem | undefined,
    readonly shape: Shape,
  ) {}
}

/** True when at least one of the formulas is. `or()` is false. */
export function or(...formulas: Formula[]): Formula {
  const nodes = formulas.map(nodeOf);
  const owner = nodes.find((node) => node.owner)?.owner;
  for (const node of nodes) {
    if (node.owner && node.owner !== owner) {
      throw new TypeError('a formula cannot mix the variables of different models');
    }
    if (node.shape.kind === 'none') {
      throw new TypeError(
        'this formula is not a clause: a negated "or" cannot be part of another formula. ' +
          'Add a constraint for each of its cases',
      );
    }
  }
  if (nodes.length === 1) {
    return nodes[0];
  }
  return new FormulaNode(owner, { kind: 'some', operands: nodes.map((node) => node.shape) });
}

/** True when the formula is false. */
export function not(formula: Formula): Formula {
  const { owner, shape } = nodeOf(formula);
  if (shape.kind === 'literal') {
    return new FormulaNode(owner, { kind: 'literal', literal: negate(shape.literal) });
  }
  return new FormulaNode(owner, { ...shape, kind: shape.kind === 'some' ? 'none' : 'some' });
}

/** True unless the premise is true and the conclusion false. */
export function implies(premise: Formula, conclusion: Formula): Formula {
  return or(not(premise), conclusion);
}

/** @internal */
export function nodeOf(given: Formula): FormulaNode {
  const formula = (given as { [AS_FORMULA]?(): Formula } | undefined)?.[AS_FORMULA]?.() ?? given;
  if (!(formula instanceof FormulaNode)) {
    throw new TypeError(
      `expected a formula, such as a Boolean variable or variable.eq(value), not ${show(formula)}`,
    );
  }
  return formula;
}

/**
 * Clauses that together say what the shape says.
 * @internal
 */
export function clausesOf(root: Shape): Lit[][] {
  const literals: Lit[] = [];
  // A set visits what is added on the way, so depth needs no recursion and sharing costs nothing.
  const shapes = new Set([root]);
  for (const shape of shapes) {
    if (shape.kind === 'literal') {
      literals.push(shape.literal);
    } else {
      shape.operands.forEach((operand) => shapes.add(operand));
    }
  }
  return root.kind === 'none' ? literals.map((literal) => [negate(literal)]) : [literals];
}
