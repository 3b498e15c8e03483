import type { ProofLog } from '../../base/proof-log.js';
import { ByteWriter, type ByteSink } from '../bytes/byte-writer.js';
import { writeClause } from './dimacs.js';

const ADDITION_MARK = 'a'.charCodeAt(0);
const DELETION_MARK = 'd'.charCodeAt(0);
/** Binary DRAT packs literals as fdsat does, but counts variables from 1. */
const LITERAL_OFFSET = 2;
const BITS_PER_BYTE = 7;
const MORE_FOLLOWS = 1 << BITS_PER_BYTE;

/** Writes the steps of a proof as DRAT. */
export class DratWriter implements ProofLog {
  private readonly writer: ByteWriter;
  private readonly isBinary: boolean;

  constructor(sink: ByteSink, format: 'binary' | 'text') {
    this.writer = new ByteWriter(sink);
    this.isBinary = format === 'binary';
  }

  add(literals: Int32Array, start: number, end: number): void {
    if (this.isBinary) {
      this.writeBinary(ADDITION_MARK, literals, start, end);
    } else {
      writeClause(this.writer, literals, start, end);
    }
  }

  delete(literals: Int32Array, start: number, end: number): void {
    if (this.isBinary) {
      this.writeBinary(DELETION_MARK, literals, start, end);
    } else {
      this.writer.ascii('d ');
      writeClause(this.writer, literals, start, end);
    }
  }

  flush(): void {
    this.writer.flush();
  }

  private writeBinary(mark: number, literals: Int32Array, start: number, end: number): void {
    const { writer } = this;
    writer.byte(mark);
    for (let index = start; index < end; index++) {
      let rest = literals[index] + LITERAL_OFFSET;
      while (rest >= MORE_FOLLOWS) {
        writer.byte((rest & (MORE_FOLLOWS - 1)) | MORE_FOLLOWS);
        rest >>= BITS_PER_BYTE;
      }
      writer.byte(rest);
    }
    writer.byte(0);
  }
}
