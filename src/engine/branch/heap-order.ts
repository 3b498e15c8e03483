import type { Float } from '../../base/float.js';
import type { IntVector } from '../../base/int-vector.js';
import { atomOf, NO_ATOM, positive, type Atom } from '../../base/literal.js';
import { MaxHeap } from '../../base/max-heap.js';
import type { State } from '../state/state.js';
import { UNASSIGNED, type Trail } from '../state/trail.js';
import type { Order } from './order.js';

/** An order by score. Every unassigned atom is in the heap, and assigned ones leave it lazily. */
export abstract class HeapOrder implements Order {
  protected readonly trail: Trail;
  protected readonly heap = new MaxHeap();
  private atomCount = 0;

  constructor(state: State) {
    this.trail = state.trail;
    state.register(this.heap);
  }

  abstract bump(atoms: IntVector): void;

  add(atom: Atom): void {
    this.atomCount++;
    this.heap.insert(atom);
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

  rank(atom: Atom): Float {
    return this.heap.score(atom);
  }
}
