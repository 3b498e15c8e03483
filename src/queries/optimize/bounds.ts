import { InternalError } from '../../base/errors.js';
import type { Assignment } from '../../problem/variables.js';
import type { Loss } from './loss.js';

/**
 * What all methods know about the least loss. They look only for models that beat `upper`, so a
 * method may rule out any other, and `lower` binds only those.
 */
export class Bounds {
  lower = 0;

  /** `confirm` checks a better model against the original, and gives its loss from there. */
  constructor(
    private readonly loss: Loss,
    public best: Assignment,
    public upper: number,
    private readonly confirm: (assignment: Assignment) => number,
  ) {}

  get areClosed(): boolean {
    return this.lower >= this.upper;
  }

  offer(assignment: Assignment): void {
    const loss = this.loss.of(assignment);
    if (loss >= this.upper) {
      return;
    }
    if (loss < this.lower) {
      throw new InternalError('a model beats the bound that was derived for the objective');
    }
    if (this.confirm(assignment) !== loss) {
      throw new InternalError("a model's cost differs from that of the original objective");
    }
    this.best = assignment;
    this.upper = loss;
  }

  raise(lower: number): void {
    this.lower = Math.max(this.lower, Math.min(lower, this.upper));
  }

  /** No model beats the best one. */
  close(): void {
    this.lower = this.upper;
  }
}
