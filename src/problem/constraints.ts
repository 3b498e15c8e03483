import { IntLists } from '../base/int-lists.js';
import { IntVector } from '../base/int-vector.js';
import type { Lit } from '../base/literal.js';
import type { Var, Variables } from './variables.js';

/**
 * The weights of the true literals add up to the bound or more. A repeated literal counts each
 * time. Weights are positive integers whose total is a safe integer; the bound is any integer.
 */
export interface AtLeast {
  readonly literals: Int32Array;
  /** Left out when every weight is 1. */
  readonly weights?: Float64Array;
  readonly bound: number;
  /** When given, the constraint is "this literal holds, or the sum reaches the bound". */
  readonly unless?: Lit;
}

/** A variable seen through a map from its values to integers, which differ from each other. */
export interface KeyedVariable {
  readonly variable: Var;
  readonly keys: readonly number[];
}

/** No two members take values with the same key. A variable may be a member more than once. */
export type AllDifferent = readonly KeyedVariable[];

/** For each key, the literal by which each member takes it. One that stands twice cannot hold. */
export function takersByKey(members: AllDifferent, variables: Variables): Lit[][] {
  const byKey = new Map<number, Lit[]>();
  for (const { variable, keys } of members) {
    keys.forEach((key, value) => {
      const takers = byKey.get(key) ?? [];
      takers.push(variables.equals(variable, value));
      byKey.set(key, takers);
    });
  }
  return [...byKey.values()];
}

/** For each key, the distinct literals that give it to a member. At most one of them holds. */
export function literalsByKey(members: AllDifferent, variables: Variables): Lit[][] {
  return takersByKey(members, variables).map((takers) => [...new Set(takers)]);
}

/** The variables, which may repeat, take the values of one of the rows. */
export interface Table {
  readonly variables: readonly Var[];
  readonly rows: readonly (readonly number[])[];
}

/** The cost of a model is the constant plus the weights, all positive, of its true literals. */
export interface Objective {
  readonly sense: 'minimize' | 'maximize';
  readonly literals: Int32Array;
  readonly weights: Float64Array;
  readonly constant: number;
}

/** `ite` has the inputs condition, then, else. An OR is an AND with all its literals negated. */
export const GATE_KINDS = ['and', 'xor', 'ite'] as const;
export type GateKind = (typeof GATE_KINDS)[number];

/** Each gate says that its output literal is equivalent to a function of its input literals. */
export class Gates {
  readonly inputs = new IntLists();
  private readonly outputs = new IntVector();
  private readonly kinds = new IntVector();

  get count(): number {
    return this.inputs.count;
  }

  add(kind: GateKind, output: Lit, inputs: ArrayLike<Lit>): void {
    this.kinds.push(GATE_KINDS.indexOf(kind));
    this.outputs.push(output);
    this.inputs.add(inputs);
  }

  kind(gate: number): GateKind {
    return GATE_KINDS[this.kinds.items[gate]];
  }

  output(gate: number): Lit {
    return this.outputs.items[gate];
  }
}

/** Each edge says `left ≠ right + offset`, of the two variables' value indices. */
export class Disequalities {
  private readonly lefts = new IntVector();
  private readonly rights = new IntVector();
  private readonly offsets = new IntVector();

  get count(): number {
    return this.lefts.length;
  }

  add(left: Var, right: Var, offset = 0): void {
    this.lefts.push(left);
    this.rights.push(right);
    this.offsets.push(offset);
  }

  left(edge: number): Var {
    return this.lefts.items[edge];
  }

  right(edge: number): Var {
    return this.rights.items[edge];
  }

  offset(edge: number): number {
    return this.offsets.items[edge];
  }
}
