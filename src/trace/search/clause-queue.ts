import { grownCapacity } from '../../base/arrays.js';
import { MaxHeap } from '../../base/max-heap.js';

/** More than any clause's index, so that a rank outweighs it. */
const RANK_WEIGHT = 2 ** 28;

/** Clauses by their indices: the lowest rank first, and then the lowest index. None is in it twice. */
export class ClauseQueue {
  private readonly heap = new MaxHeap();
  private capacity = 0;

  add(clause: number, rank: number): void {
    if (clause >= this.capacity) {
      this.capacity = grownCapacity(this.capacity, clause + 1);
      this.heap.grow(this.capacity);
    }
    if (!this.heap.has(clause)) {
      this.heap.setScore(clause, -(rank * RANK_WEIGHT + clause));
      this.heap.insert(clause);
    }
  }

  /** The first clause that passes the test. Those before it are dropped. */
  first(test: (clause: number) => boolean): number | undefined {
    const { heap } = this;
    while (heap.size > 0 && !test(heap.top())) {
      heap.pop();
    }
    return heap.size > 0 ? heap.top() : undefined;
  }
}
