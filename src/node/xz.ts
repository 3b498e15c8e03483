import xzDecompress from 'xz-decompress';
import { InputError } from '../base/errors.js';
import type { Chunks } from './byte-source.js';
import { cutShort, damaged } from './damage.js';

/** The decoder's codes for a check, a dictionary size or a filter that it lacks. */
const UNSUPPORTED_CODES = ['2', '3', '4', '6'];
const CUT_SHORT_CODE = '8';

/** Unpacks every stream of an xz file. */
export async function* unxz(compressed: Chunks): Chunks {
  try {
    yield* new xzDecompress.XzReadableStream(streamOf(compressed));
  } catch (error) {
    throw explained(error);
  }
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

function explained(error: unknown): unknown {
  const code = error instanceof Error ? /error code (\d+)$/.exec(error.message)?.[1] : undefined;
  if (code === undefined) {
    return error;
  }
  if (UNSUPPORTED_CODES.includes(code)) {
    return new InputError({
      message: 'the xz data is damaged, or was packed with settings that are not supported',
      hint: 'unpack it first, or pipe it in from "xz -dc"',
    });
  }
  return code === CUT_SHORT_CODE ? cutShort('xz') : damaged('xz');
}
