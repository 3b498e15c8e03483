/** What a user's variable can be: a symbol, an integer or, for a Boolean, true or false. */
export type Value = string | number | boolean;

/** The distinct values of a variable, in order. Variables declared together share one list. */
export class ValueList {
  /** Whether the values are integers, which have an order and can be added. */
  readonly numeric: boolean;
  /** The first value, if the values are consecutive ascending integers. */
  readonly rangeStart: number | undefined;
  private readonly indices = new Map<Value, number>();

  private constructor(
    readonly size: number,
    private readonly listed: readonly Value[],
    rangeStart: number | undefined,
  ) {
    this.rangeStart = rangeStart;
    this.numeric = listed.every((value) => typeof value === 'number');
    listed.forEach((value, index) => this.indices.set(value, index));
  }

  static range(first: number, size: number): ValueList {
    return new ValueList(size, [], first);
  }

  /** The values must be distinct, and there must be at least one. */
  static of(values: readonly Value[]): ValueList {
    const first = values[0];
    if (typeof first === 'number' && values.every((value, index) => value === first + index)) {
      return ValueList.range(first, values.length);
    }
    return new ValueList(values.length, [...values], undefined);
  }

  at(index: number): Value {
    return this.rangeStart === undefined ? this.listed[index] : this.rangeStart + index;
  }

  /** The value's index, or -1. */
  indexOf(value: Value): number {
    if (this.rangeStart === undefined) {
      return this.indices.get(value) ?? -1;
    }
    const index = typeof value === 'number' ? value - this.rangeStart : -1;
    return Number.isInteger(index) && index >= 0 && index < this.size ? index : -1;
  }

  equals(other: ValueList): boolean {
    return (
      this === other ||
      (this.size === other.size &&
        this.rangeStart === other.rangeStart &&
        this.listed.every((value, index) => value === other.listed[index]))
    );
  }

  *[Symbol.iterator](): Generator<Value> {
    for (let index = 0; index < this.size; index++) {
      yield this.at(index);
    }
  }
}

export const BOOLEAN_VALUES = ValueList.of([false, true]);
