import type { Problem } from '../problem/problem.js';
import type { Var } from '../problem/variables.js';
import { show } from './checks.js';
import { BOOLEAN_DOMAIN, describeDomain, firstValues, type Domain } from './domain.js';
import { AS_FORMULA, FormulaNode, not, type Formula } from './formula.js';

declare const VARIABLE: unique symbol;

/** What a domain may hold. Numbers must be integers. */
export type Value = string | number | boolean;

/** A variable that takes exactly one of its values. Only a `Model` makes them. */
export interface Variable<T extends Value = Value> {
  readonly [VARIABLE]: true;
  readonly name: string;
  /** The domain, in the order in which it was given. */
  readonly values: readonly T[];
  /** The formula that the variable takes this value. */
  eq(value: T): Formula;
  /** The formula that the variable takes some other value. */
  ne(value: T): Formula;
}

/** A true-or-false variable. It is also the formula that it is true. */
export interface BoolVariable extends Variable<boolean>, Formula {}

/**
 * What every `Variable` is inside.
 * @internal
 */
export class VariableNode implements Variable {
  declare readonly [VARIABLE]: true;
  #values: readonly Value[] | undefined;

  constructor(
    readonly owner: Problem,
    readonly index: Var,
    readonly name: string,
    readonly domain: Domain,
  ) {}

  get values(): readonly Value[] {
    this.#values ??= Object.freeze(firstValues(this.domain, this.domain.size));
    return this.#values;
  }

  eq(value: Value): Formula {
    const valueIndex = this.domain.indexOf(value);
    if (valueIndex === undefined) {
      const given = (value as unknown) instanceof VariableNode ? 'a variable' : show(value);
      throw new RangeError(
        `${given} is not a value of ${show(this.name)}, which has ${describeDomain(this.domain)}`,
      );
    }
    const literal = this.owner.variables.equals(this.index, valueIndex);
    return new FormulaNode(this.owner, { kind: 'literal', literal });
  }

  ne(value: Value): Formula {
    return not(this.eq(value));
  }

  [AS_FORMULA](): Formula {
    if (this.domain !== BOOLEAN_DOMAIN) {
      throw new TypeError(`${show(this.name)} is not a Boolean; compare it with eq or ne`);
    }
    return this.eq(true);
  }
}
