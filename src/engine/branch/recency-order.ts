import { resized } from '../../base/arrays.js';
import type { Float } from '../../base/float.js';
import type { Growable } from '../../base/growable.js';
import { IntVector } from '../../base/int-vector.js';
import { atomOf, NO_ATOM, positive, type Atom } from '../../base/literal.js';
import { IntSorter } from '../../base/sort.js';
import type { State } from '../state/state.js';
import { UNASSIGNED, type Trail } from '../state/trail.js';
import type { Order } from './order.js';

const SLOTS_PER_ATOM = 2;

/**
 * Move-to-front (Ryan 2004): the atom of the most recent conflict comes first. The queue is an
 * array whose front is its end. A moved atom leaves a hole, and a full array is squeezed.
 */
export class RecencyOrder implements Order, Growable {
  private readonly trail: Trail;
  private queue = new Int32Array(0);
  private slots = new Int32Array(0);
  private length = 0;
  /** Every atom in a later slot is assigned. */
  private cursor = -1;
  private readonly sorter = new IntSorter();
  private readonly bumped = new IntVector();

  constructor(state: State) {
    this.trail = state.trail;
    state.register(this);
  }

  grow(atomCapacity: number): void {
    this.queue = resized(this.queue, SLOTS_PER_ATOM * atomCapacity);
    this.slots = resized(this.slots, atomCapacity);
  }

  add(atom: Atom): void {
    this.reserve(1);
    this.append(atom);
    this.releaseAll();
  }

  bump(atoms: IntVector): void {
    const count = atoms.length;
    this.reserve(count);
    this.bumped.reserve(count);
    const { queue, slots } = this;
    const oldSlots = this.bumped.items;
    for (let index = 0; index < count; index++) {
      oldSlots[index] = slots[atoms.items[index]];
    }
    // Moving them in their old order keeps that order among them.
    this.sorter.sort(oldSlots, count);
    for (let index = 0; index < count; index++) {
      this.append(queue[oldSlots[index]]);
      queue[oldSlots[index]] = NO_ATOM;
    }
  }

  release(literals: Int32Array, start: number, end: number): void {
    const slots = this.slots;
    let cursor = this.cursor;
    for (let index = start; index < end; index++) {
      cursor = Math.max(cursor, slots[atomOf(literals[index])]);
    }
    this.cursor = cursor;
  }

  releaseAll(): void {
    this.cursor = this.length - 1;
  }

  best(): Atom {
    const queue = this.queue;
    const values = this.trail.values;
    for (let slot = this.cursor; slot >= 0; slot--) {
      const atom = queue[slot];
      if (atom !== NO_ATOM && values[positive(atom)] === UNASSIGNED) {
        this.cursor = slot;
        return atom;
      }
    }
    this.cursor = -1;
    return NO_ATOM;
  }

  rank(atom: Atom): Float {
    return this.slots[atom];
  }

  private append(atom: Atom): void {
    this.slots[atom] = this.length;
    this.queue[this.length++] = atom;
  }

  private reserve(count: number): void {
    if (this.length + count <= this.queue.length) {
      return;
    }
    const { queue, length } = this;
    this.length = 0;
    for (let slot = 0; slot < length; slot++) {
      if (queue[slot] !== NO_ATOM) {
        this.append(queue[slot]);
      }
    }
    this.releaseAll();
  }
}
