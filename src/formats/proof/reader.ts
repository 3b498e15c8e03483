import type { ProofLog } from '../../base/proof-log.js';
import { FIRST_NON_ASCII, SPACE } from '../bytes/ascii.js';
import { HeldBytes } from '../bytes/held-bytes.js';
import { BinaryProofReader } from './binary.js';
import { ADDITION_MARK, DELETION_MARK } from './binary-code.js';
import { TextProofReader } from './text.js';

const HEAD_LENGTH = 64 * 1024;

/** Reads DRAT, text or binary, and passes each whole step on. */
export class ProofReader {
  private readonly head = new HeldBytes();
  private reader: BinaryProofReader | TextProofReader | undefined = undefined;

  constructor(private readonly log: ProofLog) {}

  write(chunk: Uint8Array): void {
    if (this.reader) {
      this.reader.write(chunk);
      return;
    }
    this.head.add(chunk);
    if (this.head.length >= HEAD_LENGTH) {
      this.begin();
    }
  }

  end(): { isCutShort: boolean } {
    return { isCutShort: !(this.reader ?? this.begin()).end() };
  }

  private begin(): BinaryProofReader | TextProofReader {
    const head = this.head.view();
    const Reader = isBinary(head.subarray(0, HEAD_LENGTH)) ? BinaryProofReader : TextProofReader;
    this.reader = new Reader(this.log);
    this.reader.write(head);
    return this.reader;
  }
}

/**
 * Both forms may start with "d", and binary literals may look like any text. But a binary step ends
 * in a zero byte, and in one too long for the head about half the bytes or more are not ASCII.
 */
function isBinary(head: Uint8Array): boolean {
  if (head[0] !== DELETION_MARK) {
    return head[0] === ADDITION_MARK;
  }
  const isUtf16 = head[1] === 0 && head[2] <= SPACE;
  if (head.includes(0)) {
    return !isUtf16;
  }
  return head.filter((byte) => byte >= FIRST_NON_ASCII).length > HEAD_LENGTH / 3;
}
