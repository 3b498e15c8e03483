import xzDecompress from 'xz-decompress';
import type { Chunks } from '../byte-source.js';

/** Unpacks streams that have a CRC32 or CRC64 check, or none. */
export async function* decodeWithLibrary(compressed: Chunks): Chunks {
  yield* new xzDecompress.XzReadableStream(streamOf(compressed));
}

/** It never reads ahead, since the next chunk may overwrite the one that is being decoded. */
function streamOf(chunks: Chunks): ReadableStream<Uint8Array> {
  return new ReadableStream(
    {
      async pull(controller) {
        const next = await chunks.next();
        if (next.done) {
          controller.close();
        } else {
          controller.enqueue(next.value);
        }
      },
    },
    { highWaterMark: 0 },
  );
}
