import { not as negated, type FormulaRef } from '../../problem/formulas.js';
import type { Relation } from '../../problem/sums.js';
import { Terms } from '../../problem/terms.js';
import type { ValueList } from '../../problem/values.js';
import { checkInteger, listOf, show } from '../checks.js';
import { Opaque } from '../opaque.js';
import { or } from './connectives.js';
import { isBooleanDomain } from './domain.js';
import { commonOwner, Recipe, recipeOf, type Formula } from './formula.js';
import { Linear, plusProduct, type OwnedTerm, type Part } from './linear.js';
import type { Value } from './types.js';

const ORDER_TESTS = {
  '<': (value: number, bound: number) => value < bound,
  '<=': (value: number, bound: number) => value <= bound,
  '>': (value: number, bound: number) => value > bound,
  '>=': (value: number, bound: number) => value >= bound,
};

/** What every `Variable`, `Term` and `Sum` is inside. */
export class Expression extends Opaque {
  constructor(readonly form: OwnedTerm | Linear) {
    super();
  }

  override toString(): string {
    return this.form instanceof Linear ? 'a sum' : 'a variable plus a constant';
  }

  eq(other: unknown): Formula {
    return this.compare('=', other);
  }

  ne(other: unknown): Formula {
    return this.compare('!=', other);
  }

  lt(other: unknown): Formula {
    return this.compare('<', other);
  }

  le(other: unknown): Formula {
    return this.compare('<=', other);
  }

  gt(other: unknown): Formula {
    return this.compare('>', other);
  }

  ge(other: unknown): Formula {
    return this.compare('>=', other);
  }

  in(given: Iterable<Value>): Formula {
    const values = new Set(listOf(given, 'the values'));
    values.forEach((value) => this.checkValue(value));
    const { form } = this;
    if (form instanceof Linear) {
      return or(Array.from(values, (value) => this.eq(value)));
    }
    return termFormula([form], (terms) => terms.satisfies(form, (value) => values.has(value)));
  }

  plus(other: unknown): Expression {
    return this.plusMultiple(other, 1);
  }

  minus(other: unknown): Expression {
    return this.plusMultiple(other, -1);
  }

  times(factor: number): Expression {
    checkInteger(factor, 'a factor');
    return new Expression(weigh([this], [factor]));
  }

  /** Refuses what could never be a value. An integer out of reach is just never taken. */
  checkValue(value: unknown): void {
    checkInteger(value, 'a value of a sum');
  }

  /** The form, for arithmetic or order. */
  asInteger(): OwnedTerm | Linear {
    return this.form;
  }

  /** Terms have formulas of their own, which propagate better than sums. */
  private compare(relation: Relation, other: unknown): Formula {
    const left = this.asInteger();
    if (!(left instanceof Linear)) {
      if (typeof other === 'number') {
        checkInteger(other, 'a constant');
        return compareWithConstant(left, relation, other);
      }
      const right = partOf(other);
      if (!(right instanceof Linear || right instanceof Recipe)) {
        return termFormula([left, right], (terms) => terms.compare(left, relation, right));
      }
    }
    return weigh([this, other], [1, -1]).compare(relation);
  }

  private plusMultiple(other: unknown, sign: number): Expression {
    const form = this.asInteger();
    if (form instanceof Linear || typeof other !== 'number') {
      return new Expression(weigh([this, other], [1, sign]));
    }
    checkInteger(other, 'a constant');
    const term = { ...form, offset: plusProduct(form.offset, sign, other) };
    checkExactValues(term);
    return new Expression(term);
  }
}

export function weigh(addends: readonly unknown[], factors: readonly number[]): Linear {
  const parts: Part[] = [];
  const weights: number[] = [];
  let constant = 0;
  for (const [index, addend] of addends.entries()) {
    if (typeof addend === 'number') {
      checkInteger(addend, 'a constant');
      constant = plusProduct(constant, factors[index], addend);
    } else {
      parts.push(partOf(addend));
      weights.push(factors[index]);
    }
  }
  return new Linear(commonOwner(parts), parts, weights, constant);
}

export function termFormula(
  terms: readonly OwnedTerm[],
  build: (terms: Terms) => FormulaRef,
): Formula {
  return new Recipe(commonOwner(terms), [], (specification) => build(new Terms(specification)));
}

export function valuesOf({ owner, variable }: OwnedTerm): ValueList {
  return owner.problem.names.valuesOf(variable);
}

function partOf(addend: unknown): Part {
  if (addend instanceof Expression) {
    const isBoolean = !(addend.form instanceof Linear) && isBooleanDomain(valuesOf(addend.form));
    return isBoolean ? recipeOf(addend) : addend.asInteger();
  }
  if (addend instanceof Recipe) {
    return addend;
  }
  throw new TypeError(`expected an integer, a variable, a formula or a sum, not ${show(addend)}`);
}

function compareWithConstant(term: OwnedTerm, relation: Relation, constant: number): Formula {
  return termFormula([term], (terms) => {
    if (relation === '=' || relation === '!=') {
      const equal = terms.equals(term, constant);
      return relation === '=' ? equal : negated(equal);
    }
    return terms.satisfies(term, (value) => ORDER_TESTS[relation](value as number, constant));
  });
}

function checkExactValues(term: OwnedTerm): void {
  const values = valuesOf(term);
  const extremes =
    values.rangeStart === undefined ? values : [values.at(0), values.at(values.size - 1)];
  for (const value of extremes) {
    plusProduct(value as number, 1, term.offset);
  }
}
