// The public faces of variables, terms and sums. Inside, each is an `Expression`.
import type { Formula } from './formula.js';

declare const VARIABLE: unique symbol;
declare const TERM: unique symbol;
declare const SUM: unique symbol;

/** What a domain may hold. Numbers must be integers. */
export type Value = string | number | boolean;

/** What arithmetic takes. A formula counts as 1 when it is true, and else as 0. */
export type Addend = number | Formula | Variable<number> | Sum;

/** What a variable with such values can be compared with, besides the values. */
type Peer<T> = T extends number
  ? Variable<number> | Sum
  : T extends string
    ? Variable<string>
    : Variable<boolean>;

/** A variable that takes exactly one of its values. Only a `Model` makes them. */
export interface Variable<T extends Value = Value> {
  readonly [VARIABLE]: true;
  readonly name: string;
  /** The domain, in the order in which it was given. */
  readonly values: readonly T[];
  /** The formula that the variable takes this value, or the same value as the other. */
  eq(other: T | Peer<T>): Formula;
  /** The formula that the variable takes some other value. */
  ne(other: T | Peer<T>): Formula;
  /** The formula that the variable takes one of these values. */
  in(values: Iterable<T> & object): Formula;
  lt(this: Variable<number>, other: Addend): Formula;
  le(this: Variable<number>, other: Addend): Formula;
  gt(this: Variable<number>, other: Addend): Formula;
  ge(this: Variable<number>, other: Addend): Formula;
  plus(this: Variable<number>, constant: number): Term;
  plus(this: Variable<number>, other: Addend): Sum;
  minus(this: Variable<number>, constant: number): Term;
  minus(this: Variable<number>, other: Addend): Sum;
  times(this: Variable<number>, factor: number): Sum;
}

/** A true-or-false variable. It is also the formula that it is true. */
export interface BoolVariable extends Variable<boolean>, Formula {}

/** An integer that depends on a model's variables. Comparing it gives a formula. */
export interface Sum {
  readonly [SUM]: true;
  eq(other: Addend): Formula;
  ne(other: Addend): Formula;
  lt(other: Addend): Formula;
  le(other: Addend): Formula;
  gt(other: Addend): Formula;
  ge(other: Addend): Formula;
  in(values: Iterable<number>): Formula;
  plus(other: Addend): Sum;
  minus(other: Addend): Sum;
  times(factor: number): Sum;
}

/** An integer variable plus a constant: the kind of sum that `allDifferent` and `table` take. */
export interface Term extends Sum {
  readonly [TERM]: true;
  plus(constant: number): Term;
  plus(other: Addend): Sum;
  minus(constant: number): Term;
  minus(other: Addend): Sum;
}
