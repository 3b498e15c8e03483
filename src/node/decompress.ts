import { InputError } from '../base/errors.js';
import { MAX_DECOMPRESSED_BYTES } from '../base/limits.js';
import { compressionOf, joined, SIGNATURE_LENGTH } from '../formats/bytes/signatures.js';
import type { Chunks } from './byte-source.js';

/** The chunks, unpacked if their first bytes say gzip or xz. Decoders load only when needed. */
export async function decompressed(
  source: Chunks,
  mostBytes = MAX_DECOMPRESSED_BYTES,
): Promise<Chunks> {
  const head = await readHead(source);
  const chunks = prefixed(head, source);
  switch (compressionOf(head)) {
    case 'gzip':
      return capped((await import('./gzip.js')).gunzip(chunks), mostBytes);
    case 'xz':
      return capped((await import('./xz/unxz.js')).unxz(chunks), mostBytes);
    default:
      return chunks;
  }
}

async function readHead(source: Chunks): Promise<Uint8Array> {
  let head: Uint8Array = new Uint8Array(0);
  while (head.length < SIGNATURE_LENGTH) {
    const next = await source.next();
    if (next.done) {
      break;
    }
    head = joined(head, next.value);
  }
  return head;
}

async function* prefixed(head: Uint8Array, rest: Chunks): Chunks {
  yield head;
  yield* rest;
}

async function* capped(chunks: Chunks, mostBytes: number): Chunks {
  let total = 0;
  for await (const chunk of chunks) {
    total += chunk.length;
    if (total > mostBytes) {
      throw new InputError({
        message: `the input unpacks to more than ${mostBytes} bytes, which is the limit`,
        hint: 'if it is meant to be that large, unpack it first',
      });
    }
    yield chunk;
  }
}
