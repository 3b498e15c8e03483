import type { Budget } from '../base/budget.js';
import { isStandardInput, openSource, type ByteSource } from './byte-source.js';
import { decompressed } from './decompress.js';
import { fileError } from './file-errors.js';

const PAUSE_MILLISECONDS = 25;

export interface ChunkReader<Result> {
  write(chunk: Uint8Array): void;
  end(): Result;
}

/** Feeds any reader a file, or standard input for `-`, unpacked. Gives nothing if stopped first. */
export async function streamFile<Result>(
  path: string,
  reader: ChunkReader<Result>,
  budget: Budget,
): Promise<Result | undefined> {
  let source: ByteSource | undefined;
  // Closing the source ends a wait on a silent pipe.
  const watch = setInterval(() => budget.poll() && source?.close(), PAUSE_MILLISECONDS);
  try {
    source = await openSource(path);
    for await (const chunk of await decompressed(source.chunks)) {
      reader.write(chunk);
      await new Promise(setImmediate);
      if (budget.poll()) {
        break;
      }
    }
    return budget.stopped ? undefined : reader.end();
  } catch (error) {
    if (budget.stopped) {
      return undefined;
    }
    throw fileError(error, 'read', isStandardInput(path) ? 'standard input' : path);
  } finally {
    clearInterval(watch);
    source?.close();
  }
}
