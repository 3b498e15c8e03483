import { InputError } from '../base/errors.js';
import type { Chunks } from './byte-source.js';
import { cutShort, damaged } from './damage.js';

/** Every xz stream ends in "YZ". */
const FOOTER_Y = 0x59;
const FOOTER_Z = 0x5a;
/** The decoder's codes for a check, a dictionary size or a filter that it lacks. */
const UNSUPPORTED_SETTINGS = /error code [2346]$/;

/**
 * Unpacks every stream of an xz file. The decoder stops after one stream and does not say where, so
 * it is fed pieces that end wherever a stream might: what it has not asked for is the next stream.
 */
export async function* unxz(compressed: Chunks): Chunks {
  const { XzReadableStream } = (await import('xz-decompress')).default;
  const pieces = cutAtFooters(compressed);
  for (let first = await skipPadding(pieces); first; first = await skipPadding(pieces)) {
    try {
      yield* new XzReadableStream(streamOf(first, pieces));
    } catch (error) {
      throw explained(error);
    }
  }
}

async function* cutAtFooters(chunks: Chunks): Chunks {
  for await (const chunk of chunks) {
    let start = 0;
    for (let at = chunk.indexOf(FOOTER_Z); at >= 0; at = chunk.indexOf(FOOTER_Z, at + 1)) {
      if (at === 0 || chunk[at - 1] === FOOTER_Y) {
        yield chunk.subarray(start, at + 1);
        start = at + 1;
      }
    }
    if (start < chunk.length) {
      yield chunk.subarray(start);
    }
  }
}

/** The first piece of the next stream, if there is one. */
async function skipPadding(pieces: Chunks): Promise<Uint8Array | undefined> {
  for (let next = await pieces.next(); !next.done; next = await pieces.next()) {
    const start = next.value.findIndex((byte) => byte !== 0);
    if (start >= 0) {
      return next.value.subarray(start);
    }
  }
  return undefined;
}

function streamOf(first: Uint8Array, rest: Chunks): ReadableStream<Uint8Array> {
  return new ReadableStream(
    {
      start: (controller) => controller.enqueue(first),
      async pull(controller) {
        const next = await rest.next();
        if (next.done) {
          throw cutShort('xz');
        }
        controller.enqueue(next.value);
      },
    },
    { highWaterMark: 0 },
  );
}

function explained(error: unknown): unknown {
  if (!(error instanceof Error) || !error.message.includes('error code')) {
    return error;
  }
  if (UNSUPPORTED_SETTINGS.test(error.message)) {
    return new InputError({
      message: 'the xz data was packed with settings that are not supported',
      hint: 'unpack it first, or pipe it in from "xz -dc"',
    });
  }
  return damaged('xz');
}
