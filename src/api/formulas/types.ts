// The public faces of variables, terms and sums. Inside, each is an `Expression`.
import type { Formula } from './formula.js';

declare const VARIABLE: unique symbol;
declare const TERM: unique symbol;
declare const SUM: unique symbol;

/** What a domain may hold. Numbers must be integers. */
export type Value = string | number | boolean;

/** What arithmetic takes. A formula counts as 1 when it is true, and else as 0. */
export type Addend = number | Formula | Variable<number> | Sum;

/** Arguments that are items, or lists of them, since a long list cannot be spread. */
export type Many<Item> = (Item | Iterable<Item>)[];

/** An array's length, or its length in each dimension. */
export type Shape = number | readonly [number, ...number[]];

/** Arrays nested as deep as the shape is long. */
export type Grid<Sizes, Item> = Sizes extends readonly [number, ...infer Rest]
  ? Grid<Rest, Item>[]
  : Sizes extends number
    ? Item[]
    : Item;

/** What a variable with such values can be compared with, besides the values. */
type Peer<T> = T extends number
  ? Variable<number> | Sum
  : T extends string
    ? Variable<string>
    : Variable<boolean>;

/** An integer that is worked out may lie outside the domain. One that is spelled out is a slip. */
type Computed<T, Given> = T extends number ? (number extends Given ? Given : never) : never;

/** A variable that takes exactly one of its values. Only a `Model` makes them. */
export interface Variable<T extends Value = Value> {
  readonly [VARIABLE]: true;
  /** No other variable of its model has this name. */
  readonly name: string;
  /** The domain, in the order in which it was given. */
  readonly values: readonly T[];
  /** The formula that the variable takes this value, or the same value as the other. */
  eq<Given extends number = never>(other: T | Peer<T> | Computed<T, Given>): Formula;
  /** The formula that the variable takes some other value. */
  ne<Given extends number = never>(other: T | Peer<T> | Computed<T, Given>): Formula;
  /** The formula that the variable takes one of these values. */
  in<Given extends number = never>(values: Iterable<T | Computed<T, Given>> & object): Formula;
  /** The formula that the variable is less than the other. */
  lt(this: Variable<number>, other: Addend): Formula;
  /** The formula that the variable is at most the other. */
  le(this: Variable<number>, other: Addend): Formula;
  /** The formula that the variable is greater than the other. */
  gt(this: Variable<number>, other: Addend): Formula;
  /** The formula that the variable is at least the other. */
  ge(this: Variable<number>, other: Addend): Formula;
  /** The variable plus a constant. */
  plus(this: Variable<number>, constant: number): Term;
  /** The variable plus the other. */
  plus(this: Variable<number>, other: Addend): Sum;
  /** The variable minus a constant. */
  minus(this: Variable<number>, constant: number): Term;
  /** The variable minus the other. */
  minus(this: Variable<number>, other: Addend): Sum;
  /** The variable times an integer. */
  times(this: Variable<number>, factor: number): Sum;
}

/** A true-or-false variable. It is also the formula that it is true. */
export interface BoolVariable extends Variable<boolean>, Formula {}

/** An integer that depends on a model's variables. Comparing it gives a formula. */
export interface Sum {
  readonly [SUM]: true;
  /** The formula that the sum equals the other. */
  eq(other: Addend): Formula;
  /** The formula that the sum differs from the other. */
  ne(other: Addend): Formula;
  /** The formula that the sum is less than the other. */
  lt(other: Addend): Formula;
  /** The formula that the sum is at most the other. */
  le(other: Addend): Formula;
  /** The formula that the sum is greater than the other. */
  gt(other: Addend): Formula;
  /** The formula that the sum is at least the other. */
  ge(other: Addend): Formula;
  /** The formula that the sum is one of these integers. */
  in(values: Iterable<number>): Formula;
  /** The sum plus the other. */
  plus(other: Addend): Sum;
  /** The sum minus the other. */
  minus(other: Addend): Sum;
  /** The sum times an integer. */
  times(factor: number): Sum;
}

/** An integer variable plus a constant: the kind of sum that `allDifferent` and `table` take. */
export interface Term extends Sum {
  readonly [TERM]: true;
  /** The term plus a constant. */
  plus(constant: number): Term;
  /** The term plus the other. */
  plus(other: Addend): Sum;
  /** The term minus a constant. */
  minus(constant: number): Term;
  /** The term minus the other. */
  minus(other: Addend): Sum;
}
