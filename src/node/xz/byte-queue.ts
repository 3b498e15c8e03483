import type { Chunks } from '../byte-source.js';
import { CUT_SHORT_CODE, DAMAGED_CODE, xzFault } from './faults.js';

/** Hands out xz data in pieces of the lengths that are asked for. */
export class ByteQueue {
  private held = Buffer.alloc(0);

  constructor(private readonly chunks: Chunks) {}

  /** Whether these bytes come next. */
  async startsWith(bytes: Buffer): Promise<boolean> {
    return (await this.has(bytes.length)) && bytes.equals(this.held.subarray(0, bytes.length));
  }

  async has(length: number): Promise<boolean> {
    while (this.held.length < length) {
      const next = await this.chunks.next();
      if (next.done) {
        return false;
      }
      this.held = Buffer.concat([this.held, next.value]);
    }
    return true;
  }

  async peek(length: number): Promise<Buffer> {
    if (!(await this.has(length))) {
      throw xzFault(CUT_SHORT_CODE);
    }
    return this.held.subarray(0, length);
  }

  async take(length: number): Promise<Buffer> {
    const taken = await this.peek(length);
    this.held = this.held.subarray(length);
    return taken;
  }

  /** Takes bytes that must be just these. */
  async expect(bytes: Buffer): Promise<void> {
    if (!bytes.equals(await this.take(bytes.length))) {
      throw xzFault(DAMAGED_CODE);
    }
  }

  async *rest(): Chunks {
    yield this.held;
    yield* this.chunks;
  }
}
