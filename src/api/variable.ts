import type { Specification } from '../problem/specification.js';
import { BOOLEAN_VALUES, type ValueList } from '../problem/values.js';
import type { Var } from '../problem/variables.js';
import { show } from './checks.js';
import { iff, not } from './connectives.js';
import { describeDomain } from './domain.js';
import { Expression, termFormula, valuesOf } from './expression.js';
import { AS_FORMULA, recipeOf, type Formula } from './formula.js';
import type { OwnedTerm } from './linear.js';
import type { Value } from './types.js';

/**
 * What every `Variable` is inside. Unlike other expressions, it may have symbols for values.
 * @internal
 */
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

  override eq(other: unknown): Formula {
    if (other instanceof VariableNode && !(this.domain.numeric && other.domain.numeric)) {
      return this.equalsVariable(other);
    }
    if (typeof other === 'object' && other !== null) {
      return super.eq(other);
    }
    const value = other as Value;
    if (this.domain.indexOf(value) < 0) {
      throw this.notAValue(value);
    }
    return termFormula([this.form], (terms) => terms.equals(this.form, value));
  }

  override ne(other: unknown): Formula {
    return not(this.eq(other));
  }

  override checkValue(value: unknown): void {
    const isInteger = this.domain.numeric && Number.isSafeInteger(value);
    if (!isInteger && this.domain.indexOf(value as Value) < 0) {
      throw this.notAValue(value);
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
    if (this.domain !== BOOLEAN_VALUES) {
      throw new TypeError(`${show(this.name)} is not a Boolean; compare it with eq or ne`);
    }
    this.#isTrue ??= this.eq(true);
    return this.#isTrue;
  }

  private equalsVariable(other: VariableNode): Formula {
    if (this.domain === BOOLEAN_VALUES && other.domain === BOOLEAN_VALUES) {
      return iff(recipeOf(this), recipeOf(other));
    }
    if (![...this.kinds()].some((kind) => other.kinds().has(kind))) {
      throw new TypeError(
        `${show(this.name)} and ${show(other.name)} have different kinds of values`,
      );
    }
    return termFormula([this.form, other.form], (terms) =>
      terms.compare(this.form, '=', other.form),
    );
  }

  private kinds(): Set<string> {
    return new Set(this.domain.numeric ? ['number'] : this.values.map((value) => typeof value));
  }

  private notAValue(value: unknown): RangeError {
    return new RangeError(
      `${show(value)} is not a value of ${show(this.name)}, which has ${describeDomain(this.domain)}`,
    );
  }
}
