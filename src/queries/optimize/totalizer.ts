import { negate, type Lit } from '../../base/literal.js';
import type { Problem } from '../../problem/problem.js';

/**
 * A balanced tree in which each node counts the true literals below it, only as far as has been
 * asked (Martins, Joshi, Manquinho and Lynce 2014).
 */
export class Totalizer {
  readonly size: number;
  /** The output at index i is true if more than i inputs are. */
  private readonly outputs: Lit[];
  private readonly halves: readonly Totalizer[];

  constructor(
    private readonly problem: Problem,
    inputs: readonly Lit[],
  ) {
    this.size = inputs.length;
    const middle = inputs.length >> 1;
    const parts = middle === 0 ? [] : [inputs.slice(0, middle), inputs.slice(middle)];
    this.outputs = middle === 0 ? [...inputs] : [];
    this.halves = parts.map((part) => new Totalizer(problem, part));
  }

  /** A literal that is true if this many inputs are, from 1 up to the size. */
  atLeast(count: number): Lit {
    while (this.outputs.length < count) {
      this.addOutput();
    }
    return this.outputs[count - 1];
  }

  private addOutput(): void {
    const [left, right] = this.halves;
    const output = this.problem.variables.addHelper();
    const count = this.outputs.push(output);
    const most = Math.min(count, left.size);
    for (let fromLeft = Math.max(0, count - right.size); fromLeft <= most; fromLeft++) {
      const clause = [output];
      if (fromLeft > 0) {
        clause.push(negate(left.atLeast(fromLeft)));
      }
      if (fromLeft < count) {
        clause.push(negate(right.atLeast(count - fromLeft)));
      }
      this.problem.clauses.add(clause);
    }
  }
}
