import type { LinearSum, Specification } from '../../problem/specification.js';
import {
  addMultiple,
  compareSum,
  constantSum,
  countOf,
  type Relation,
} from '../../problem/sums.js';
import { Terms, type Term } from '../../problem/terms.js';
import { Recipe, type Owner } from './formula.js';

/** A term that knows its model. */
export interface OwnedTerm extends Term {
  readonly owner: NonNullable<Owner>;
}

export type Part = OwnedTerm | Recipe | Linear;

interface OpenedSum {
  readonly weights: Map<OwnedTerm | Recipe, number>;
  readonly constant: number;
}

/** A constant plus weighted parts. Sums nest unopened, so that adding to a long one is cheap. */
export class Linear {
  /** Greater than that of every sum inside. */
  private readonly depth: number;

  constructor(
    readonly owner: Owner,
    private readonly parts: readonly Part[],
    private readonly weights: readonly number[],
    private readonly constant: number,
  ) {
    this.depth = parts.reduce(
      (depth, part) => (part instanceof Linear ? Math.max(depth, part.depth + 1) : depth),
      0,
    );
  }

  /** The formula `this relation 0`. */
  compare(relation: Relation): Recipe {
    const opened = this.open();
    const recipes = [...opened.weights.keys()].filter((part) => part instanceof Recipe);
    return new Recipe(this.owner, recipes, (specification) =>
      compareSum(specification.formulas, buildSum(opened, specification), relation),
    );
  }

  build(specification: Specification): LinearSum {
    return buildSum(this.open(), specification);
  }

  /** Outer sums hand their weights down first, so a shared sum is opened only once. */
  private open(): OpenedSum {
    const factors = new Map<Linear, number>([[this, 1]]);
    const weights = new Map<OwnedTerm | Recipe, number>();
    let constant = 0;
    for (const sum of this.sumsOutermostFirst()) {
      const factor = factors.get(sum)!;
      constant = plusProduct(constant, factor, sum.constant);
      sum.parts.forEach((part, index) => {
        const totals: Map<Part, number> = part instanceof Linear ? factors : weights;
        totals.set(part, plusProduct(totals.get(part) ?? 0, factor, sum.weights[index]));
      });
    }
    return { weights, constant };
  }

  private sumsOutermostFirst(): Linear[] {
    // A set visits what is added on the way, so depth needs no recursion.
    const sums = new Set<Linear>([this]);
    for (const sum of sums) {
      sum.parts.filter((part) => part instanceof Linear).forEach((part) => sums.add(part));
    }
    return [...sums].sort((first, second) => second.depth - first.depth);
  }
}

function buildSum({ weights, constant }: OpenedSum, specification: Specification): LinearSum {
  const sum = constantSum(constant);
  for (const [part, weight] of weights) {
    const addend =
      part instanceof Recipe
        ? countOf([part.build(specification)])
        : new Terms(specification).sumOf(part);
    addMultiple(sum, addend, weight);
  }
  return sum;
}

export function plusProduct(total: number, factor: number, addend: number): number {
  const product = factor * addend;
  if (!Number.isSafeInteger(product) || !Number.isSafeInteger(total + product)) {
    throw new RangeError('a sum could pass 2^53, beyond which integers are not exact');
  }
  return total + product;
}
