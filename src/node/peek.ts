import { joined } from '../formats/bytes/signatures.js';
import type { Chunks } from './byte-source.js';

export interface Peek {
  /** At least as many bytes as were asked for, unless the input is shorter. */
  readonly head: Uint8Array;
  /** The whole input, the head included. */
  readonly chunks: Chunks;
}

export async function peek(source: Chunks, length: number): Promise<Peek> {
  let head: Uint8Array = new Uint8Array(0);
  while (head.length < length) {
    const next = await source.next();
    if (next.done) {
      break;
    }
    head = joined(head, next.value);
  }
  return { head, chunks: prefixed(head, source) };
}

async function* prefixed(head: Uint8Array, rest: Chunks): Chunks {
  yield head;
  yield* rest;
}
