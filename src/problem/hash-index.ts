import { mix } from '../base/random.js';

export const NOT_FOUND = -1;

/** Each slot holds a hash, and then its entry's number plus 1, or 0 if the slot is free. */
const SLOT_WIDTH = 2;

/**
 * Finds numbered entries by their hashes, with open addressing. With millions of entries it is much
 * faster than a `Map`, and gives the garbage collector nothing to trace.
 */
export class HashIndex {
  private slots = new Int32Array(32 * SLOT_WIDTH);
  private count = 0;

  find(hash: number, isWanted: (entry: number) => boolean): number {
    const { slots } = this;
    for (let slot = this.home(hash); slots[slot + 1] !== 0; slot = this.after(slot)) {
      if (slots[slot] === hash && isWanted(slots[slot + 1] - 1)) {
        return slots[slot + 1] - 1;
      }
    }
    return NOT_FOUND;
  }

  add(hash: number, entry: number): void {
    this.place(hash, entry);
    if (2 * SLOT_WIDTH * ++this.count > this.slots.length) {
      this.grow();
    }
  }

  private place(hash: number, entry: number): void {
    let slot = this.home(hash);
    while (this.slots[slot + 1] !== 0) {
      slot = this.after(slot);
    }
    this.slots[slot] = hash;
    this.slots[slot + 1] = entry + 1;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    for (let slot = 0; slot < old.length; slot += SLOT_WIDTH) {
      if (old[slot + 1] !== 0) {
        this.place(old[slot], old[slot + 1] - 1);
      }
    }
  }

  private home(hash: number): number {
    return Math.imul(hash, SLOT_WIDTH) & (this.slots.length - 1);
  }

  private after(slot: number): number {
    return (slot + SLOT_WIDTH) & (this.slots.length - 1);
  }
}

export function hashOf(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) {
    hash = mix(hash, text.charCodeAt(index));
  }
  return hash;
}
