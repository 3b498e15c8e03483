import { InputError } from '../../base/errors.js';
import { IntVector } from '../../base/int-vector.js';
import { MAX_ATOMS } from '../../base/limits.js';
import type { ProofLog } from '../../base/proof-log.js';
import { ADDITION_MARK, BASE, DELETION_MARK, DIGIT_BITS, FIRST_NUMBER } from './binary-code.js';

const BETWEEN_STEPS = 0;
const LAST_NUMBER = 2 * MAX_ATOMS + 1;
/** Where the last digit of `LAST_NUMBER` goes. */
const LAST_SHIFT = 3 * DIGIT_BITS;

/** Reads binary DRAT from chunks that may be cut anywhere. */
export class BinaryProofReader {
  private readonly literals = new IntVector();
  private mark = BETWEEN_STEPS;
  private number = 0;
  private shift = 0;
  private bytesRead = 0;

  constructor(private readonly log: ProofLog) {}

  write(chunk: Uint8Array): void {
    let { mark, number, shift } = this;
    for (let index = 0; index < chunk.length; index++) {
      const byte = chunk[index];
      if (mark === BETWEEN_STEPS) {
        if (byte !== ADDITION_MARK && byte !== DELETION_MARK) {
          throw this.error(index, `expected "a" or "d", but found the value ${byte}`);
        }
        mark = byte;
        continue;
      }
      number |= (byte & (BASE - 1)) << shift;
      if (number > LAST_NUMBER || (byte >= BASE && shift === LAST_SHIFT)) {
        throw this.error(index, `a variable is past the limit of ${MAX_ATOMS} variables`);
      }
      if (byte >= BASE) {
        shift += DIGIT_BITS;
        continue;
      }
      if (number >= FIRST_NUMBER) {
        this.literals.push(number - FIRST_NUMBER);
      } else if (number === 0) {
        this.endStep(mark);
        mark = BETWEEN_STEPS;
      } else {
        throw this.error(index, 'there is no variable 0');
      }
      number = 0;
      shift = 0;
    }
    this.mark = mark;
    this.number = number;
    this.shift = shift;
    this.bytesRead += chunk.length;
  }

  /** Says whether the last step was whole. */
  end(): boolean {
    return this.mark === BETWEEN_STEPS;
  }

  private endStep(mark: number): void {
    const { literals, log } = this;
    if (mark === ADDITION_MARK) {
      log.add(literals.items, 0, literals.length);
    } else {
      log.delete(literals.items, 0, literals.length);
    }
    literals.clear();
  }

  private error(index: number, message: string): InputError {
    return new InputError({
      message: `byte ${this.bytesRead + index + 1} of the binary proof: ${message}`,
      hint: 'the file may be damaged, or in another format than DRAT',
    });
  }
}
