import type { Float } from '../../base/float.js';
import type { IntVector } from '../../base/int-vector.js';
import { atomOf } from '../../base/literal.js';
import { HeapOrder } from './heap-order.js';

const DECAY = 0.95;
const RESCALE_ABOVE = 1e150;

/** EVSIDS: each conflict adds to its atoms' scores, by an amount that grows exponentially. */
export class ActivityOrder extends HeapOrder {
  private increment: Float = 1;

  bump(atoms: IntVector): void {
    const { heap, increment } = this;
    for (let index = 0; index < atoms.length; index++) {
      const atom = atoms.items[index];
      heap.raise(atom, heap.score(atom) + increment);
    }
    this.increment = increment / DECAY;
    if (this.increment > RESCALE_ABOVE) {
      heap.scale(1 / this.increment);
      this.increment = 1;
    }
  }

  /** Tells atoms of equal score apart by the quality of the clauses that they end up in (Moon). */
  breakTies(learned: IntVector, glue: number): void {
    const bonus = this.increment / (glue + 1);
    for (let index = 0; index < learned.length; index++) {
      const atom = atomOf(learned.items[index]);
      this.heap.raise(atom, this.heap.score(atom) + bonus);
    }
  }
}
