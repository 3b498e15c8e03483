import { negate } from '../../base/literal.js';
import { addWeight, type Weights } from '../../base/weights.js';
import type { Objective } from '../../problem/constraints.js';
import { exact } from '../../problem/sums.js';
import type { Assignment, Variables } from '../../problem/variables.js';

/** An objective of either sense as a sum to minimize, from 0 up, with each atom at most once. */
export class Loss {
  /** What each literal costs when true. */
  readonly weights: Weights = new Map();
  readonly total: number;
  private readonly sign: number;
  /** The cost of a model without loss. */
  private readonly ideal: number;

  constructor(
    { sense, literals, weights, constant }: Objective,
    private readonly variables: Variables,
  ) {
    const given = exact(weights.reduce((total, weight) => total + weight, 0));
    const highest = exact(constant + given);
    let unavoidable = 0;
    literals.forEach((counted, index) => {
      const literal = sense === 'minimize' ? counted : negate(counted);
      const shared = Math.min(weights[index], this.weights.get(negate(literal)) ?? 0);
      unavoidable += shared;
      addWeight(this.weights, negate(literal), -shared);
      addWeight(this.weights, literal, weights[index] - shared);
    });
    this.total = given - 2 * unavoidable;
    this.sign = sense === 'minimize' ? 1 : -1;
    this.ideal = sense === 'minimize' ? constant + unavoidable : highest - unavoidable;
  }

  of(assignment: Assignment): number {
    let loss = 0;
    for (const [literal, weight] of this.weights) {
      if (this.variables.holds(literal, assignment)) {
        loss += weight;
      }
    }
    return loss;
  }

  ofCost(cost: number): number {
    return this.sign * (cost - this.ideal);
  }
}
