import { IntLists } from '../../base/int-lists.js';
import { negate, type Lit } from '../../base/literal.js';
import type { Problem } from '../../problem/problem.js';

/** Clauses that a model may violate, each at a price. */
export class SoftClauses {
  readonly clauses = new IntLists();
  readonly weights: number[] = [];

  /**
   * Makes their price the problem's objective. The helper of a longer clause is true just when the
   * clause is violated, so that helpers multiply no count and a model's cost is exact.
   */
  addTo(problem: Problem): void {
    const literals: Lit[] = [];
    const weights: number[] = [];
    let constant = 0;
    this.weights.forEach((weight, index) => {
      const failures = this.clauses.view(index).map(negate);
      if (failures.length === 0) {
        constant += weight;
      } else if (weight > 0) {
        literals.push(failures.length === 1 ? failures[0] : addConjunction(problem, failures));
        weights.push(weight);
      }
    });
    problem.objective = {
      sense: 'minimize',
      literals: Int32Array.from(literals),
      weights: Float64Array.from(weights),
      constant,
    };
  }
}

function addConjunction(problem: Problem, inputs: Int32Array): Lit {
  const output = problem.variables.addHelper();
  problem.gates.add('and', output, inputs);
  return output;
}
