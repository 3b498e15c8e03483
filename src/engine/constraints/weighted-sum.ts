import { placeOf } from '../../base/arrays.js';
import type { Float } from '../../base/float.js';
import type { IntVector } from '../../base/int-vector.js';
import { negate, type Lit } from '../../base/literal.js';
import type { Constraints } from '../state/constraints.js';
import { CONFLICT, KEEP_WATCHING, Propagator, type Response } from '../state/propagator.js';
import { UNASSIGNED } from '../state/trail.js';

/**
 * The false literals may weigh no more than a given allowance: an at-least constraint seen from
 * the other side. Literals are on distinct atoms, heaviest first, and none outweighs the allowance.
 */
export class WeightedSum extends Propagator {
  /** What is left of the allowance. */
  private slack: Float;
  /** The indices of the false literals, in the trail's order. */
  private readonly falsified: Int32Array;
  private falsifiedCount = 0;

  constructor(
    constraints: Constraints,
    private readonly literals: Int32Array,
    private readonly weights: Float64Array,
    private readonly allowance: Float,
  ) {
    super(constraints);
    this.slack = allowance;
    this.falsified = new Int32Array(literals.length);
    literals.forEach((literal, index) => constraints.watchLiteral(negate(literal), this.id, index));
  }

  override notify(_literal: Lit, index: number): Response {
    const { literals, weights, trail } = this;
    const slack = this.slack - weights[index];
    if (slack < 0) {
      trail.recordConflict(literals[index], this.reason);
      return CONFLICT;
    }
    this.slack = slack;
    this.falsified[this.falsifiedCount++] = index;
    this.constraints.logUndo(this.id, index);
    for (let heavy = 0; heavy < weights.length && weights[heavy] > slack; heavy++) {
      if (trail.values[literals[heavy]] === UNASSIGNED) {
        trail.assign(literals[heavy], this.reason);
      }
    }
    return KEEP_WATCHING;
  }

  override undo(index: number): void {
    this.slack += this.weights[index];
    this.falsifiedCount--;
  }

  /** The earliest false literals that suffice, less any that the later ones make needless. */
  explain(literal: Lit, _before: number, clause: IntVector): void {
    const { literals, weights, falsified } = this;
    let excess = weights[placeOf(literals, literal)] - this.allowance - 1;
    let count = 0;
    while (excess < 0) {
      excess += weights[falsified[count++]];
    }
    while (count > 0) {
      const index = falsified[--count];
      if (weights[index] <= excess) {
        excess -= weights[index];
      } else {
        clause.push(literals[index]);
      }
    }
  }
}
