import type { ProofLog } from '../../base/proof-log.js';
import { ByteWriter, type ByteSink } from '../bytes/byte-writer.js';
import {
  ADDITION_MARK,
  BASE,
  DELETION_MARK,
  DIGIT_BITS,
  FIRST_NUMBER,
} from '../proof/binary-code.js';
import { writeClause } from './dimacs.js';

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
      let rest = literals[index] + FIRST_NUMBER;
      while (rest >= BASE) {
        writer.byte((rest & (BASE - 1)) | BASE);
        rest >>= DIGIT_BITS;
      }
      writer.byte(rest);
    }
    writer.byte(0);
  }
}
