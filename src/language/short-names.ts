import { mix } from '../base/random.js';
import { NOT_FOUND } from '../problem/hash-index.js';
import { ASCII_COUNT } from './source.js';

/** At 7 bits each, this many characters make a small integer. A short name takes two. */
const CHARACTERS_PER_HALF = 4;
const NOT_SHORT = -1;

/** A slot holds a name's two halves and its index. It is free while the first half is 0. */
const SLOT_WIDTH = 3;

/**
 * The indices of short ASCII names. The names themselves stand in the slots, so that finding one
 * among a great many reads a single place in memory, and no string.
 */
export class ShortNames {
  private capacity = 32;
  private slots = new Int32Array(this.capacity * SLOT_WIDTH);
  private count = 0;

  /** The word's index, or `NOT_FOUND`. */
  find(word: string): number {
    const slot = this.slotFor(firstHalf(word), secondHalf(word));
    return this.slots[slot] === 0 ? NOT_FOUND : this.slots[slot + 2];
  }

  /** The word must be new. One that is not short is left out. */
  add(word: string, index: number): void {
    const first = firstHalf(word);
    const second = secondHalf(word);
    if (first !== NOT_SHORT && second !== NOT_SHORT) {
      this.place(first, second, index);
      if (2 * ++this.count > this.capacity) {
        this.grow();
      }
    }
  }

  /** Where the name is, or else a free slot. */
  private slotFor(first: number, second: number): number {
    const { slots } = this;
    for (let place = mix(mix(0, first), second); ; place++) {
      const slot = (place & (this.capacity - 1)) * SLOT_WIDTH;
      if (slots[slot] === 0 || (slots[slot] === first && slots[slot + 1] === second)) {
        return slot;
      }
    }
  }

  private place(first: number, second: number, index: number): void {
    const slot = this.slotFor(first, second);
    this.slots[slot] = first;
    this.slots[slot + 1] = second;
    this.slots[slot + 2] = index;
  }

  private grow(): void {
    const old = this.slots;
    this.capacity *= 2;
    this.slots = new Int32Array(this.capacity * SLOT_WIDTH);
    for (let slot = 0; slot < old.length; slot += SLOT_WIDTH) {
      if (old[slot] !== 0) {
        this.place(old[slot], old[slot + 1], old[slot + 2]);
      }
    }
  }
}

function firstHalf(word: string): number {
  return packed(word, 0, Math.min(word.length, CHARACTERS_PER_HALF));
}

function secondHalf(word: string): number {
  const isShort = word.length <= 2 * CHARACTERS_PER_HALF;
  return isShort ? packed(word, CHARACTERS_PER_HALF, word.length) : NOT_SHORT;
}

/** A zero character would pack like none at all. */
function packed(word: string, start: number, end: number): number {
  let half = 0;
  for (let index = start; index < end; index++) {
    const code = word.charCodeAt(index);
    if (code === 0 || code >= ASCII_COUNT) {
      return NOT_SHORT;
    }
    half = half * ASCII_COUNT + code;
  }
  return half;
}
