import { grownCapacity, resized } from '../../base/arrays.js';
import { InputError } from '../../base/errors.js';
import { MAX_HELD_BYTES } from '../limits.js';

/** A copy of the chunks so far, in one piece. */
export class HeldBytes {
  length = 0;
  private bytes = new Uint8Array(0);

  constructor(private readonly hintPastLimit?: string) {}

  add(chunk: Uint8Array): void {
    const needed = this.length + chunk.length;
    if (needed > MAX_HELD_BYTES) {
      const message = `the input is past the limit of ${MAX_HELD_BYTES} bytes`;
      throw new InputError({ message, hint: this.hintPastLimit });
    }
    if (needed > this.bytes.length) {
      this.bytes = resized(this.bytes, grownCapacity(this.bytes.length, needed));
    }
    this.bytes.set(chunk, this.length);
    this.length = needed;
  }

  view(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }
}
