import { ALWAYS, NEVER, not, type FormulaRef } from './formulas.js';
import type { LinearSum, Specification } from './specification.js';
import { constantSum, exact, type Relation } from './sums.js';
import type { Value, ValueList } from './values.js';
import type { Var } from './variables.js';

/** A variable plus a constant, which is 0 unless the variable's values are integers. */
export interface Term {
  readonly variable: Var;
  readonly offset: number;
}

/**
 * Builds the formulas that speak of variables' values. Variables compare by value, whatever their
 * domains, and a value outside a domain is one that the variable never takes. Callers see to it
 * that order and arithmetic are asked only of integers.
 */
export class Terms {
  constructor(private readonly specification: Specification) {}

  valuesOf(term: Term): ValueList {
    return this.specification.problem.names.valuesOf(term.variable);
  }

  /** The values that the term can have, or the first `most` of them, in its variable's order. */
  shiftedValues(term: Term, most = Infinity): Value[] {
    const values = this.valuesOf(term);
    return Array.from({ length: Math.min(values.size, most) }, (_, index) => {
      const value = values.at(index);
      return typeof value === 'number' ? exact(value + term.offset) : value;
    });
  }

  equals(term: Term, value: Value): FormulaRef {
    const index = this.indexOf(term, value);
    return index < 0 ? NEVER : this.takes(term, index);
  }

  /** The term's value passes the test. Of the two ways to say so, this picks the shorter. */
  satisfies(term: Term, test: (value: Value) => boolean): FormulaRef {
    const passing: number[] = [];
    const failing: number[] = [];
    this.shiftedValues(term).forEach((value, index) =>
      (test(value) ? passing : failing).push(index),
    );
    const takesOneOf = (indices: number[]): FormulaRef =>
      this.specification.formulas.or(indices.map((index) => this.takes(term, index)));
    return passing.length <= failing.length ? takesOneOf(passing) : not(takesOneOf(failing));
  }

  compare(left: Term, relation: Relation, right: Term): FormulaRef {
    switch (relation) {
      case '=':
        return not(this.differ(left, right));
      case '!=':
        return this.differ(left, right);
      case '<':
        return this.less(left, right);
      case '>':
        return this.less(right, left);
      case '<=':
        return this.less(left, { ...right, offset: right.offset + 1 });
      case '>=':
        return this.less(right, { ...left, offset: left.offset + 1 });
    }
  }

  allDifferent(terms: readonly Term[]): FormulaRef {
    if (terms.length <= 2) {
      return terms.length < 2 ? ALWAYS : this.differ(terms[0], terms[1]);
    }
    const keyByValue = new Map<Value, number>();
    const keyOf = (value: Value): number => {
      const key = keyByValue.get(value) ?? keyByValue.size;
      keyByValue.set(value, key);
      return key;
    };
    const members = terms.map((term) => ({
      variable: term.variable,
      keys: this.shiftedValues(term).map(keyOf),
    }));
    return this.specification.formulas.constraint({ kind: 'allDifferent', members });
  }

  /** The terms take the values of one of the tuples. */
  table(terms: readonly Term[], tuples: readonly (readonly Value[])[]): FormulaRef {
    const rows = tuples
      .map((tuple) => terms.map((term, column) => this.indexOf(term, tuple[column])))
      .filter((row) => row.every((index) => index >= 0));
    if (rows.length === 0) {
      return NEVER;
    }
    const variables = terms.map((term) => term.variable);
    return this.specification.formulas.constraint({ kind: 'table', table: { variables, rows } });
  }

  /** An integer term as a sum over its atoms, each weighing what it adds to the least value. */
  sumOf(term: Term): LinearSum {
    const values = this.shiftedValues(term) as number[];
    const sum = constantSum(values.reduce((least, value) => Math.min(least, value)));
    values.forEach((value, index) => {
      sum.formulas.push(this.takes(term, index));
      sum.weights.push(exact(value - sum.constant));
    });
    return sum;
  }

  /** Said both from above and from below, so that either bound of one term narrows the other. */
  private less(left: Term, right: Term): FormulaRef {
    if (left.variable === right.variable) {
      return left.offset < right.offset ? ALWAYS : NEVER;
    }
    const implications = [...this.outdoes(right, left, 1), ...this.outdoes(left, right, -1)];
    return this.specification.formulas.and(implications);
  }

  /** For each value: if the rival gets that far in the direction, the leader gets further. */
  private outdoes(leader: Term, rival: Term, direction: 1 | -1): FormulaRef[] {
    const leads = this.thresholds(leader, direction);
    let next = 0;
    let further = NEVER;
    return this.thresholds(rival, direction).map(({ distance, reached }) => {
      for (; next < leads.length && leads[next].distance > distance; next++) {
        further = leads[next].reached;
      }
      return this.specification.formulas.implies(reached, further);
    });
  }

  /** The formulas "gets at least this far", furthest first, each built on the one before. */
  private thresholds(term: Term, direction: 1 | -1): { distance: number; reached: FormulaRef }[] {
    const values = this.shiftedValues(term) as number[];
    const steps = values.map((value, index) => ({ distance: direction * value, index }));
    steps.sort((first, second) => second.distance - first.distance);
    let reached = NEVER;
    return steps.map(({ distance, index }, rank) => {
      const isLast = rank === steps.length - 1;
      reached = isLast
        ? ALWAYS
        : this.specification.formulas.or([reached, this.takes(term, index)]);
      return { distance, reached };
    });
  }

  private differ(left: Term, right: Term): FormulaRef {
    const formulas = this.specification.formulas;
    if (left.variable === right.variable) {
      return left.offset === right.offset ? NEVER : ALWAYS;
    }
    if (left.variable > right.variable) {
      return this.differ(right, left);
    }
    const offset = this.indexOffset(left, right);
    if (offset === undefined) {
      const isLeftSmaller = this.valuesOf(left).size <= this.valuesOf(right).size;
      return not(isLeftSmaller ? this.shareValue(left, right) : this.shareValue(right, left));
    }
    if (offset >= this.valuesOf(left).size || -offset >= this.valuesOf(right).size) {
      return ALWAYS;
    }
    return formulas.constraint({
      kind: 'differ',
      left: left.variable,
      right: right.variable,
      offset,
    });
  }

  /** Equality, value by value. It costs as much as the first term has values. */
  private shareValue(term: Term, other: Term): FormulaRef {
    const { formulas } = this.specification;
    const matches = this.shiftedValues(term).map((value, index) =>
      formulas.and([this.takes(term, index), this.equals(other, value)]),
    );
    return formulas.or(matches);
  }

  /** The `d` for which the terms are equal just when left's index is right's plus `d`, if any. */
  private indexOffset(left: Term, right: Term): number | undefined {
    const leftValues = this.valuesOf(left);
    const rightValues = this.valuesOf(right);
    if (leftValues.rangeStart !== undefined && rightValues.rangeStart !== undefined) {
      const rightStart = exact(rightValues.rangeStart + right.offset);
      return rightStart - exact(leftValues.rangeStart + left.offset);
    }
    return left.offset === right.offset && leftValues.equals(rightValues) ? 0 : undefined;
  }

  private takes(term: Term, index: number): FormulaRef {
    const { formulas, problem } = this.specification;
    return formulas.literal(problem.variables.equals(term.variable, index));
  }

  private indexOf(term: Term, value: Value): number {
    return this.valuesOf(term).indexOf(typeof value === 'number' ? value - term.offset : value);
  }
}
