import type { IntVector } from '../../base/int-vector.js';
import { atomOf, NO_ATOM, positive, type Atom } from '../../base/literal.js';
import { MaxHeap } from '../../base/max-heap.js';
import type { State } from '../state/state.js';
import { UNASSIGNED, type Trail } from '../state/trail.js';
import type { Order } from './order.js';

const DECAY = 0.95;
const RESCALE_ABOVE = 1e150;

/** EVSIDS: each conflict adds to its atoms' scores, by an amount that grows exponentially. */
export class ActivityOrder implements Order {
  private readonly trail: Trail;
  private readonly heap = new MaxHeap();
  private atomCount = 0;
  private increment = 1;

  constructor(state: State) {
    this.trail = state.trail;
    state.register(this.heap);
  }

  add(atom: Atom): void {
    this.atomCount++;
    this.heap.insert(atom);
  }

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

  release(literals: Int32Array, start: number, end: number): void {
    const heap = this.heap;
    for (let index = start; index < end; index++) {
      const atom = atomOf(literals[index]);
      if (!heap.has(atom)) {
        heap.insert(atom);
      }
    }
  }

  releaseAll(): void {
    for (let atom = 0; atom < this.atomCount; atom++) {
      if (!this.heap.has(atom)) {
        this.heap.insert(atom);
      }
    }
  }

  best(): Atom {
    const heap = this.heap;
    const values = this.trail.values;
    while (heap.size > 0) {
      if (values[positive(heap.top())] === UNASSIGNED) {
        return heap.top();
      }
      heap.pop();
    }
    return NO_ATOM;
  }

  rank(atom: Atom): number {
    return this.heap.score(atom);
  }
}
