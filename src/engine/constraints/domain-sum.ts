import type { IntVector } from '../../base/int-vector.js';
import { negate, type Lit } from '../../base/literal.js';
import type { Constraints } from '../state/constraints.js';
import { Propagator } from '../state/propagator.js';

/** A variable's possible values with what each costs, cheapest first. The first costs nothing. */
export interface PricedValues {
  readonly literals: readonly Lit[];
  readonly costs: readonly number[];
}

/**
 * The values that some distinct variables take may cost no more than an allowance. Knowing that each takes
 * exactly one, it narrows bounds where a sum over independent literals would see nothing.
 * @notCompiled
 */
export class DomainSum extends Propagator {
  /** Scratch: for each variable, the index of its cheapest value that is not false. */
  private readonly cheapest: Int32Array;

  constructor(
    constraints: Constraints,
    private readonly variables: readonly PricedValues[],
    private readonly allowance: number,
  ) {
    super(constraints);
    this.cheapest = new Int32Array(variables.length);
    for (const { literals, costs } of variables) {
      literals.forEach((literal, index) => {
        if (costs[index] < costs[costs.length - 1]) {
          constraints.watchLiteral(negate(literal), this.id, 0);
        }
      });
    }
    constraints.schedule(this);
  }

  override propagate(): boolean {
    const { variables, cheapest, trail } = this;
    const slack = this.allowance - this.leastCost(trail.size, -1);
    for (let variable = 0; variable < variables.length; variable++) {
      const { literals, costs } = variables[variable];
      const affordable = costs[cheapest[variable]] + slack;
      // Past the allowance, this leaves the first variable no value, which is the conflict.
      for (let index = costs.length - 1; index >= 0 && costs[index] > affordable; index--) {
        if (!trail.imply(negate(literals[index]), this.reason)) {
          return false;
        }
      }
      if (slack < 0) {
        break;
      }
    }
    return true;
  }

  explain(literal: Lit, before: number, clause: IntVector): void {
    const { variables, cheapest } = this;
    const own = variables.findIndex(({ literals }) => literals.includes(negate(literal)));
    const ownCost = variables[own].costs[variables[own].literals.indexOf(negate(literal))];
    let excess = this.leastCost(before, own) + ownCost - this.allowance - 1;
    for (let other = 0; other < variables.length; other++) {
      if (other !== own) {
        excess = this.explainCost(variables[other], cheapest[other], excess, clause);
      }
    }
  }

  /** Says why a variable costs so much, giving up what the excess allows. Gives the excess left. */
  private explainCost(
    { literals, costs }: PricedValues,
    cheapest: number,
    excess: number,
    clause: IntVector,
  ): number {
    let index = 0;
    while (costs[index] < costs[cheapest] - excess) {
      clause.push(literals[index++]);
    }
    return excess - (costs[cheapest] - costs[index]);
  }

  /** The least that all variables but one could cost before this trail position. */
  private leastCost(before: number, skipped: number): number {
    const { variables, cheapest, trail } = this;
    let total = 0;
    for (let variable = 0; variable < variables.length; variable++) {
      const { literals, costs } = variables[variable];
      let index = 0;
      while (index < literals.length - 1 && trail.isFalseBefore(literals[index], before)) {
        index++;
      }
      cheapest[variable] = index;
      total += variable === skipped ? 0 : costs[index];
    }
    this.constraints.spend(variables.length);
    return total;
  }
}
