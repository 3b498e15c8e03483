import { InputError } from '../../base/errors.js';
import { CARRIAGE_RETURN, isLineBreak, LINE_FEED } from '../bytes/ascii.js';
import { decodeText } from '../bytes/decode.js';
import { isNumeral, locateLine } from '../scan/lines.js';
import { CUT_HINT } from '../scan/warnings.js';

const MORE_BYTES_FLAG = 0x80;
const LONGEST_BINARY_NUMBER = 5;

/** A place in an AIGER file, whose lines of text may have binary gates between them. */
export class Cursor {
  private position = 0;
  private line = { text: '', number: 0 };

  constructor(private readonly bytes: Uint8Array) {}

  get bytesLeft(): number {
    return this.bytes.length - this.position;
  }

  get followsCarriageReturn(): boolean {
    const { bytes, position } = this;
    return bytes[position - 1] === CARRIAGE_RETURN || bytes[position - 2] === CARRIAGE_RETURN;
  }

  /** The next line that is not blank, or the empty string at the end. */
  nextLine(): string {
    const { bytes } = this;
    while (this.bytesLeft > 0) {
      const start = this.position;
      let end = start;
      while (end < bytes.length && !isLineBreak(bytes[end])) {
        end++;
      }
      const isPair = bytes[end] === CARRIAGE_RETURN && bytes[end + 1] === LINE_FEED;
      this.position = Math.min(end + (isPair ? 2 : 1), bytes.length);
      const text = decodeText(bytes.subarray(start, end)).trim();
      this.line = { text, number: this.line.number + 1 };
      if (text !== '') {
        return text;
      }
    }
    return '';
  }

  /** A line of `count` literals, none of them past the largest. */
  literals(count: number, largest: number, what: string): number[] {
    const line = this.nextLine();
    if (line === '') {
      throw this.error(`the input ends before ${what} that the header promises`, CUT_HINT);
    }
    const words = line.split(/\s+/);
    if (words.length !== count || !words.every(isNumeral)) {
      const form = count === 1 ? 'one literal' : `${count} literals`;
      throw this.error(`expected ${what}, which is ${form}`, "check the header's counts");
    }
    const tooLarge = words.find((word) => Number(word) > largest);
    if (tooLarge !== undefined) {
      throw this.error(`literal ${tooLarge} is past ${largest}, the largest the header allows`);
    }
    return words.map(Number);
  }

  /** A number in little-endian base 128. An overlong one is infinite. */
  binaryNumber(): number {
    let number = 0;
    for (let place = 0; place < LONGEST_BINARY_NUMBER; place++) {
      if (this.bytesLeft === 0) {
        throw new InputError({ message: 'the input ends inside its gates', hint: CUT_HINT });
      }
      const byte = this.bytes[this.position++];
      number += (byte % MORE_BYTES_FLAG) * MORE_BYTES_FLAG ** place;
      if (byte < MORE_BYTES_FLAG) {
        return number;
      }
    }
    return Infinity;
  }

  /** An error at the line that was read last. */
  error(message: string, hint?: string): InputError {
    const location = this.line.number > 0 ? locateLine(this.line) : undefined;
    return new InputError({ message, hint, location });
  }
}
