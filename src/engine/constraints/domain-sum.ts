import { placeOf } from '../../base/arrays.js';
import type { Float } from '../../base/float.js';
import type { IntLists } from '../../base/int-lists.js';
import type { IntVector } from '../../base/int-vector.js';
import { negate, type Lit } from '../../base/literal.js';
import type { Constraints } from '../state/constraints.js';
import { Propagator } from '../state/propagator.js';

const NO_VARIABLE = -1;

/**
 * The values that some distinct variables take may cost no more than an allowance. Knowing that
 * each takes exactly one, it narrows bounds where a sum over independent literals would see nothing.
 */
export class DomainSum extends Propagator {
  /** Scratch: for each variable, the entry of its cheapest value that is not false. */
  private readonly cheapest: Int32Array;

  /**
   * `values` lists each variable's literals `v=x`, cheapest first, and `costs` is by their entries.
   * A variable's first value costs nothing.
   */
  constructor(
    constraints: Constraints,
    private readonly values: IntLists,
    private readonly costs: Float64Array,
    private readonly allowance: Float,
  ) {
    super(constraints);
    this.cheapest = new Int32Array(values.count);
    for (let variable = 0; variable < values.count; variable++) {
      const dearest = costs[values.end(variable) - 1];
      for (let entry = values.start(variable); costs[entry] < dearest; entry++) {
        constraints.watchLiteral(negate(values.entries.items[entry]), this.id, 0);
      }
    }
    constraints.schedule(this);
  }

  override propagate(): boolean {
    const { values, costs, cheapest, trail } = this;
    const slack = this.allowance - this.leastCost(trail.size, NO_VARIABLE);
    // Past the allowance, the first variable is left no value, which is the conflict.
    for (let variable = 0; variable < values.count; variable++) {
      const affordable = costs[cheapest[variable]] + slack;
      const start = values.start(variable);
      for (let entry = values.end(variable) - 1; entry >= start; entry--) {
        if (costs[entry] <= affordable) {
          break;
        }
        if (!trail.imply(negate(values.entries.items[entry]), this.reason)) {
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
    const { values } = this;
    const entry = placeOf(values.entries.items, negate(literal));
    let own = 0;
    while (values.end(own) <= entry) {
      own++;
    }
    let excess = this.leastCost(before, own) + this.costs[entry] - this.allowance - 1;
    for (let other = 0; other < values.count; other++) {
      if (other !== own) {
        excess = this.explainCost(other, excess, clause);
      }
    }
  }

  /** Says why a variable costs so much, giving up what the excess allows. Gives the excess left. */
  private explainCost(variable: number, excess: Float, clause: IntVector): Float {
    const { values, costs } = this;
    const cost = costs[this.cheapest[variable]];
    let entry = values.start(variable);
    while (costs[entry] < cost - excess) {
      clause.push(values.entries.items[entry++]);
    }
    return excess - (cost - costs[entry]);
  }

  /** The least that all variables but one could cost before this trail position. */
  private leastCost(before: number, skipped: number): Float {
    const { values, cheapest, trail } = this;
    const literals = values.entries.items;
    let total: Float = 0;
    for (let variable = 0; variable < values.count; variable++) {
      const last = values.end(variable) - 1;
      let entry = values.start(variable);
      while (entry < last && trail.isFalseBefore(literals[entry], before)) {
        entry++;
      }
      cheapest[variable] = entry;
      if (variable !== skipped) {
        total += this.costs[entry];
      }
    }
    this.constraints.spend(values.count);
    return total;
  }
}
