import { resized } from './arrays.js';
import type { Float } from './float.js';
import type { Growable } from './growable.js';

/** Slots count from 1, so that new items are absent without a write. */
const ABSENT = 0;
const TOP = 1;

/** A binary heap of small integers, the one with the highest score on top. */
export class MaxHeap implements Growable {
  size = 0;
  private scores = new Float64Array(0);
  private items = new Int32Array(0);
  private slots = new Int32Array(0);

  /** Allows items below `capacity`. New ones score 0 and are not yet in the heap. */
  grow(capacity: number): void {
    this.scores = resized(this.scores, capacity);
    this.items = resized(this.items, capacity + 1);
    this.slots = resized(this.slots, capacity);
  }

  has(item: number): boolean {
    return this.slots[item] !== ABSENT;
  }

  top(): number {
    return this.items[TOP];
  }

  score(item: number): Float {
    return this.scores[item];
  }

  insert(item: number): void {
    this.siftUp(item, ++this.size);
  }

  pop(): number {
    const top = this.items[TOP];
    const last = this.items[this.size--];
    this.slots[top] = ABSENT;
    if (this.size > 0) {
      this.siftDown(last, TOP);
    }
    return top;
  }

  /** Sets a score that is no lower than the item's present one. */
  raise(item: number, score: Float): void {
    this.scores[item] = score;
    if (this.has(item)) {
      this.siftUp(item, this.slots[item]);
    }
  }

  setScore(item: number, score: Float): void {
    if (score >= this.scores[item]) {
      this.raise(item, score);
      return;
    }
    this.scores[item] = score;
    if (this.has(item)) {
      this.siftDown(item, this.slots[item]);
    }
  }

  /** Multiplies all scores by a positive factor, which keeps their order. */
  scale(factor: Float): void {
    const scores = this.scores;
    for (let item = 0; item < scores.length; item++) {
      scores[item] *= factor;
    }
  }

  private siftUp(item: number, from: number): void {
    const { items, slots, scores } = this;
    const score = scores[item];
    let slot = from;
    while (slot > TOP) {
      const parentSlot = slot >> 1;
      const parent = items[parentSlot];
      if (scores[parent] >= score) {
        break;
      }
      items[slot] = parent;
      slots[parent] = slot;
      slot = parentSlot;
    }
    items[slot] = item;
    slots[item] = slot;
  }

  private siftDown(item: number, from: number): void {
    const { items, slots, scores, size } = this;
    const score = scores[item];
    let slot = from;
    for (let childSlot = 2 * slot; childSlot <= size; childSlot = 2 * slot) {
      if (childSlot < size) {
        // Adding the comparison avoids a branch that cannot be predicted.
        childSlot += Number(scores[items[childSlot + 1]] > scores[items[childSlot]]);
      }
      const child = items[childSlot];
      if (scores[child] <= score) {
        break;
      }
      items[slot] = child;
      slots[child] = slot;
      slot = childSlot;
    }
    items[slot] = item;
    slots[item] = slot;
  }
}
