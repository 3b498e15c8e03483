import { DIGIT_ZERO, FIRST_NON_ASCII, MINUS } from './ascii.js';

/** Takes bytes that are valid only during the call: a sink that keeps them must copy them. */
export type ByteSink = (bytes: Uint8Array) => void;

const CAPACITY = 64 * 1024;
/** A sign and ten digits. */
const LONGEST_INT32 = 11;
const LARGEST_INT32 = 2 ** 31 - 1;

/** Collects small writes into large ones. Nothing is sure to reach the sink before `flush`. */
export class ByteWriter {
  private readonly buffer = new Uint8Array(CAPACITY);
  private length = 0;

  constructor(private readonly sink: ByteSink) {}

  byte(byte: number): void {
    if (this.length === CAPACITY) {
      this.flush();
    }
    this.buffer[this.length++] = byte;
  }

  /** Writes a whole number in decimal. */
  integer(integer: number): void {
    if (Math.abs(integer) > LARGEST_INT32) {
      this.ascii(String(integer));
      return;
    }
    if (this.length + LONGEST_INT32 > CAPACITY) {
      this.flush();
    }
    const { buffer } = this;
    if (integer < 0) {
      buffer[this.length++] = MINUS;
    }
    let rest = Math.abs(integer) | 0;
    let position = this.length + digitCount(rest);
    this.length = position;
    do {
      const quotient = (rest / 10) | 0;
      buffer[--position] = DIGIT_ZERO + rest - quotient * 10;
      rest = quotient;
    } while (rest > 0);
  }

  ascii(text: string): void {
    for (let index = 0; index < text.length; index++) {
      this.byte(text.charCodeAt(index));
    }
  }

  /** Writes any text, as UTF-8. */
  text(text: string): void {
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code >= FIRST_NON_ASCII) {
        new TextEncoder().encode(text.slice(index)).forEach((byte) => this.byte(byte));
        return;
      }
      this.byte(code);
    }
  }

  flush(): void {
    const { length } = this;
    if (length > 0) {
      this.length = 0;
      this.sink(this.buffer.subarray(0, length));
    }
  }
}

function digitCount(magnitude: number): number {
  let digits = 1;
  for (let power = 10; power <= magnitude; power *= 10) {
    digits++;
  }
  return digits;
}
