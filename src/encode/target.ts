import type { Lit } from '../base/literal.js';
import type { AtLeast } from '../problem/constraints.js';
import type { Problem } from '../problem/problem.js';
import { totalOf } from '../problem/sums.js';
import { cancelPairs } from './cancel-pairs.js';
import type { CardinalityEncoding } from './choices.js';
import { Circuit, FALSE } from './circuit.js';
import { clausesOfWidth, times, XOR_PIECE_SIZE, type Size } from './size.js';
import { chooseEncoding, needsCounting } from './sums/choose.js';
import { isCount, normalize, type Sum } from './sums/sum.js';

/** The kinds of constraint, besides clauses, that stay as they are. `sums` includes counts. */
export type Kept = 'xors' | 'counts' | 'sums';

/** The problem being written. It takes XORs and sums as they are, or encodes them. */
export class Target extends Circuit {
  constructor(
    problem: Problem,
    private readonly kept: Kept | undefined,
    private readonly cardinality: CardinalityEncoding,
  ) {
    super(problem);
  }

  addXor(literals: readonly Lit[]): void {
    const open = cancelPairs(literals);
    if (open === undefined) {
      return;
    }
    if (this.kept === 'xors' && open.length > 1) {
      this.problem.xors.add(open);
    } else {
      this.requireOdd(open);
    }
  }

  xorSize(length: number): Size {
    return this.kept === 'xors'
      ? clausesOfWidth(1, length)
      : times(Math.max(1, Math.ceil(length / 2) - 1), XOR_PIECE_SIZE);
  }

  addSum(constraint: AtLeast, cardinality = this.cardinality): void {
    const sum = normalize(constraint);
    if (!this.keeps(sum)) {
      chooseEncoding(sum, cardinality).encode(this, sum);
      return;
    }
    this.problem.atLeasts.push({
      literals: Int32Array.from(sum.literals),
      weights: isCount(sum) ? undefined : Float64Array.from(sum.weights),
      bound: sum.bound,
      unless: sum.unless === FALSE ? undefined : sum.unless,
    });
  }

  sumSize(constraint: AtLeast, cardinality = this.cardinality): Size {
    const sum = normalize(constraint);
    return this.keeps(sum)
      ? clausesOfWidth(1, sum.literals.length + 1)
      : chooseEncoding(sum, cardinality).size(sum);
  }

  private keeps(sum: Sum): boolean {
    if (isCount(sum)) {
      return (this.kept === 'counts' || this.kept === 'sums') && needsCounting(sum);
    }
    // A guard is written as one more term, which weighs as much as the bound.
    const guardWeight = sum.unless === FALSE ? 0 : sum.bound;
    return this.kept === 'sums' && Number.isSafeInteger(totalOf(sum.weights) + guardWeight);
  }
}
