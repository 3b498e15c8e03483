import { createGunzip, type Gunzip } from 'node:zlib';
import type { Chunks } from './byte-source.js';
import { cutShort, damaged } from './damage.js';
import { errorCode } from './file-errors.js';

const OUTPUT_CHUNK_LENGTH = 256 * 1024;

/** Unpacks every member of a gzip file. zlib works on another thread, while its output is read. */
export async function* gunzip(compressed: Chunks): Chunks {
  const decoder = createGunzip({ chunkSize: OUTPUT_CHUNK_LENGTH });
  const feeding = feed(compressed, decoder);
  feeding.catch((error: Error) => decoder.destroy(error));
  try {
    yield* decoder;
    await feeding;
  } catch (error) {
    const code = errorCode(error);
    if (code === 'Z_BUF_ERROR') {
      throw cutShort('gzip');
    }
    throw code?.startsWith('Z_') ? damaged('gzip') : error;
  }
}

/** zlib stops in silence at a zero byte after a member, so what it leaves must be mere padding. */
async function feed(compressed: Chunks, decoder: Gunzip): Promise<void> {
  let hasStopped = false;
  for await (const chunk of compressed) {
    const before = decoder.bytesWritten;
    if (!hasStopped) {
      await new Promise((resolve) => decoder.write(chunk, resolve));
    }
    const unread = chunk.subarray(decoder.bytesWritten - before);
    hasStopped ||= unread.length > 0;
    if (unread.some((byte) => byte !== 0)) {
      throw damaged('gzip');
    }
  }
  decoder.end();
}
