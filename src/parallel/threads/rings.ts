import type { IntVector } from '../../base/int-vector.js';
import { MAX_SHARED_SIZE, RECORD_HEADER, type Channel } from '../../engine/share/channel.js';

const RING_WORDS = 1 << 19;
const MAX_RECORD = RECORD_HEADER + MAX_SHARED_SIZE;

/** Words of shared memory, the last of which counts all that were ever written to the rest. */
export type Ring = Int32Array;

/** `words` is a power of two. */
export function createRing(words = RING_WORDS): Ring {
  return new Int32Array(new SharedArrayBuffer((words + 1) * Int32Array.BYTES_PER_ELEMENT));
}

/**
 * Each thread writes one ring and reads the others, and nobody ever waits. A reader that has fallen
 * a lap behind loses those clauses. Every access is atomic, so that a reader who saw an overwritten
 * word also sees the count that gives it away. Counts wrap around at 32 bits.
 */
export class RingChannel implements Channel {
  private readonly cursors: Int32Array;

  constructor(
    private readonly rings: readonly Ring[],
    private readonly own: number,
  ) {
    this.cursors = new Int32Array(rings.length);
  }

  send(literals: Int32Array, start: number, size: number, glue: number): void {
    const ring = this.rings[this.own];
    const words = ring.length - 1;
    const mask = words - 1;
    let written = Atomics.load(ring, words);
    Atomics.store(ring, written++ & mask, size);
    Atomics.store(ring, written++ & mask, glue);
    for (let index = start; index < start + size; index++) {
      Atomics.store(ring, written++ & mask, literals[index]);
    }
    Atomics.store(ring, words, written);
  }

  receive(records: IntVector): void {
    this.rings.forEach((ring, writer) => {
      if (writer !== this.own) {
        this.cursors[writer] = read(ring, this.cursors[writer], records);
      }
    });
  }
}

/** Gives where the next read begins. */
function read(ring: Ring, cursor: number, records: IntVector): number {
  const words = ring.length - 1;
  const end = Atomics.load(ring, words);
  const before = records.length;
  if (isIntact(ring, cursor)) {
    for (let position = cursor; position !== end; position = (position + 1) | 0) {
      records.push(Atomics.load(ring, position & (words - 1)));
    }
  }
  if (!isIntact(ring, cursor)) {
    records.length = before;
  }
  return end;
}

/** The writer may be up to one record ahead of its count. */
function isIntact(ring: Ring, cursor: number): boolean {
  const words = ring.length - 1;
  return ((Atomics.load(ring, words) - cursor) >>> 0) + MAX_RECORD <= words;
}
