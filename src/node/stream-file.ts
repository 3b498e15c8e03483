import type { Budget } from '../base/budget.js';
import { isStandardInput, openSource, type ByteSource } from './byte-source.js';
import { decompressed } from './decompress.js';
import { fileError } from './file-errors.js';

const MILLISECONDS_BETWEEN_PAUSES = 25;

export interface ChunkReader<Result> {
  /** Hears the length of the file as it is stored, or 0 if that is not known. */
  expect?(byteCount: number): void;
  write(chunk: Uint8Array): void;
  end(): Result;
}

/**
 * Feeds a reader a file, or standard input for `-`, unpacked. The event loop keeps running
 * meanwhile, and the result is undefined if the budget stops first.
 */
export async function streamFile<Result>(
  path: string,
  reader: ChunkReader<Result>,
  budget?: Budget,
): Promise<Result | undefined> {
  let source: ByteSource | undefined;
  // Closing the source ends a wait on a silent pipe.
  const watch = setInterval(() => budget?.poll() && source?.close(), MILLISECONDS_BETWEEN_PAUSES);
  try {
    source = await openSource(path);
    await feed(source, reader, budget);
    return budget?.stopped ? undefined : reader.end();
  } catch (error) {
    // A decoder takes the closed source for a cut file.
    if (budget?.stopped) {
      return undefined;
    }
    throw fileError(error, 'read', isStandardInput(path) ? 'standard input' : path);
  } finally {
    clearInterval(watch);
    source?.close();
  }
}

async function feed(
  source: ByteSource,
  reader: ChunkReader<unknown>,
  budget?: Budget,
): Promise<void> {
  reader.expect?.(source.size);
  let lastPause = Date.now();
  for await (const chunk of await decompressed(source.chunks)) {
    reader.write(chunk);
    if (Math.abs(Date.now() - lastPause) >= MILLISECONDS_BETWEEN_PAUSES) {
      await new Promise(setImmediate);
      lastPause = Date.now();
    }
    if (budget?.poll()) {
      return;
    }
  }
}
