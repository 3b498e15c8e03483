import { InputError } from '../base/errors.js';
import { MAX_DECOMPRESSED_BYTES } from '../base/limits.js';
import { compressionOf, SIGNATURE_LENGTH } from '../formats/bytes/signatures.js';
import type { Chunks } from './byte-source.js';
import { peek } from './peek.js';

/** The chunks, unpacked if their first bytes say gzip or xz. Decoders load only when needed. */
export async function decompressed(
  source: Chunks,
  mostBytes = MAX_DECOMPRESSED_BYTES,
): Promise<Chunks> {
  const { head, chunks } = await peek(source, SIGNATURE_LENGTH);
  switch (compressionOf(head)) {
    case 'gzip':
      return capped((await import('./gzip.js')).gunzip(chunks), mostBytes);
    case 'xz':
      return capped((await import('./xz/unxz.js')).unxz(chunks), mostBytes);
    default:
      return chunks;
  }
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
