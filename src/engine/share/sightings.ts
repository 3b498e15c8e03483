import { scramble } from '../../base/random.js';

const SLOTS = 1 << 18;
const COUNT_MASK = 3;
const SHARED = COUNT_MASK;

/**
 * Remembers recent clauses by a hash: how often each was used, and whether the other engines have
 * it. A collision only has a clause shared twice, or not at all.
 */
export class Sightings {
  /** Each is a hash, with a count in its lowest bits. */
  private readonly slots = new Int32Array(SLOTS);
  private slot = 0;

  /** Turns to this clause, whatever the order of its literals. */
  select(literals: Int32Array, start: number, size: number): void {
    let hash = 0;
    for (let index = start; index < start + size; index++) {
      hash = (hash + scramble(literals[index] + 1)) | 0;
    }
    this.slot = hash & (SLOTS - 1);
    const tag = scramble(hash) & ~COUNT_MASK;
    if ((this.slots[this.slot] & ~COUNT_MASK) !== tag) {
      this.slots[this.slot] = tag;
    }
  }

  /** Counts a use, and gives whether it is the second. */
  isSecondUse(): boolean {
    const uses = this.slots[this.slot] & COUNT_MASK;
    if (uses === 0) {
      this.slots[this.slot]++;
    }
    return uses === 1;
  }

  /** Gives false if the clause was shared before. */
  markShared(): boolean {
    const isNew = (this.slots[this.slot] & COUNT_MASK) !== SHARED;
    this.slots[this.slot] |= SHARED;
    return isNew;
  }
}
