import type { Specification } from '../../problem/specification.js';
import type { ValueList } from '../../problem/values.js';
import type { Var } from '../../problem/variables.js';
import { show } from '../checks.js';
import { Opaque } from '../opaque.js';
import { iff, not } from './connectives.js';
import { describeDomain, isBooleanDomain } from './domain.js';
import { Expression, termFormula, valuesOf } from './expression.js';
import { AS_FORMULA, recipeOf, type Formula } from './formula.js';
import type { OwnedTerm } from './linear.js';
import type { Value } from './types.js';

/** What every `Variable` is inside. Unlike other expressions, it may have symbols for values. */
export class VariableNode extends Expression {
  declare readonly form: OwnedTerm;
  readonly name: string;
  readonly domain: ValueList;
  #values: readonly Value[] | undefined;
  #isTrue: Formula | undefined;

  constructor(owner: Specification, variable: Var) {
    super({ owner, variable, offset: 0 });
    this.name = owner.problem.names.nameOf(variable);
    this.domain = valuesOf(this.form);
  }

  get values(): readonly Value[] {
    this.#values ??= Object.freeze([...this.domain]);
    return this.#values;
  }

  get isBoolean(): boolean {
    return isBooleanDomain(this.domain);
  }

  override toString(): string {
    return `the variable ${show(this.name)}`;
  }

  override eq(other: unknown): Formula {
    // Beside an integer, a Boolean counts as 0 or 1, as it does in a sum.
    if (this.isBoolean && isInteger(other)) {
      return (other as Expression).eq(this);
    }
    if (isInteger(this) && isAddend(other)) {
      return super.eq(other);
    }
    if (other instanceof VariableNode) {
      return this.equalsVariable(other);
    }
    this.checkValue(other);
    return termFormula([this.form], (terms) => terms.equals(this.form, other as Value));
  }

  override ne(other: unknown): Formula {
    return not(this.eq(other));
  }

  override checkValue(value: unknown): void {
    const isListed = this.domain.indexOf(value as Value) >= 0;
    if (!isListed && !(Number.isSafeInteger(value) && kindsOf(this).has('number'))) {
      throw new RangeError(
        `${show(value)} is not a value of ${show(this.name)}, which has ${describeDomain(this.domain)}`,
      );
    }
  }

  override asInteger(): OwnedTerm {
    if (!this.domain.numeric) {
      throw new TypeError(
        `order and arithmetic need integers, but ${show(this.name)} has ${describeDomain(this.domain)}`,
      );
    }
    return this.form;
  }

  [AS_FORMULA](): Formula {
    if (!this.isBoolean) {
      throw new TypeError(`${show(this.name)} is not a Boolean; compare it with eq or ne`);
    }
    this.#isTrue ??= this.eq(true);
    return this.#isTrue;
  }

  private equalsVariable(other: VariableNode): Formula {
    if (this.isBoolean && other.isBoolean) {
      return iff(recipeOf(this), recipeOf(other));
    }
    if (![...kindsOf(this)].some((kind) => kindsOf(other).has(kind))) {
      throw new TypeError(
        `${show(this.name)} and ${show(other.name)} have different kinds of values`,
      );
    }
    return termFormula([this.form, other.form], (terms) =>
      terms.compare(this.form, '=', other.form),
    );
  }
}

/** The types of the values that it can have. */
export function kindsOf(given: Expression): Set<string> {
  const isListed = given instanceof VariableNode && !given.domain.numeric;
  return new Set(isListed ? given.values.map((value) => typeof value) : ['number']);
}

/** Whether it is a sum, a term, or a variable with nothing but integers for values. */
function isInteger(given: unknown): boolean {
  return given instanceof VariableNode ? given.domain.numeric : given instanceof Expression;
}

/** Whether it is a formula, a sum, a term, or a variable that can stand in a sum. */
function isAddend(given: unknown): boolean {
  return given instanceof VariableNode
    ? given.isBoolean || isInteger(given)
    : given instanceof Opaque;
}

export function nodeIn(owner: Specification, variable: unknown): VariableNode {
  if (!(variable instanceof VariableNode)) {
    const hint = typeof variable === 'object' ? '' : '; model.get finds one by name';
    throw new TypeError(`expected a variable, not ${show(variable)}${hint}`);
  }
  if (variable.form.owner !== owner) {
    throw new TypeError(`${show(variable.name)} is a variable of another model`);
  }
  return variable;
}
