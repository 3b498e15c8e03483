import { IntLists } from '../../base/int-lists.js';
import { IntVector } from '../../base/int-vector.js';
import { negate, type Lit } from '../../base/literal.js';
import type { Problem } from '../../problem/problem.js';
import { NumberList } from '../scan/number-list.js';

/** Clauses that a model may violate, each at a price. */
export class SoftClauses {
  readonly clauses = new IntLists();
  readonly weights = new NumberList();

  /**
   * Makes their price the problem's objective. The helper of a longer clause is true just when the
   * clause is violated, so that helpers multiply no count and a model's cost is exact.
   */
  addTo(problem: Problem): void {
    const literals = new IntVector();
    const weights = new NumberList();
    let constant = 0;
    this.weights.view().forEach((weight, index) => {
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
      literals: literals.view().slice(),
      weights: weights.view().slice(),
      constant,
    };
  }
}

function addConjunction(problem: Problem, inputs: Int32Array): Lit {
  const output = problem.variables.addHelper();
  problem.gates.add('and', output, inputs);
  return output;
}
