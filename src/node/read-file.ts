import type { Budget } from '../base/budget.js';
import type { AnyInput, ReadOptions } from '../formats/input.js';
import { InputReader } from '../formats/read.js';
import { isStandardInput, openSource, type ByteSource } from './byte-source.js';
import { decompressed } from './decompress.js';
import { fileError } from './file-errors.js';

const PAUSE_INTERVAL_MILLISECONDS = 25;

/**
 * Reads a file, or standard input for `-`, plain or compressed. The event loop keeps running
 * meanwhile, and the result is undefined if the budget stops first.
 */
export function readFile(path: string, options?: ReadOptions): Promise<AnyInput>;
export function readFile(
  path: string,
  options?: ReadOptions,
  budget?: Budget,
): Promise<AnyInput | undefined>;
export async function readFile(
  path: string,
  options: ReadOptions = {},
  budget?: Budget,
): Promise<AnyInput | undefined> {
  const reader = new InputReader({ ...options, fileName: options.fileName ?? path });
  try {
    return await readSource(await openSource(path), reader, budget);
  } catch (error) {
    // Stopping closes the source, which a decoder takes for a cut file.
    if (budget?.stopped) {
      return undefined;
    }
    throw fileError(error, 'read', isStandardInput(path) ? 'standard input' : path);
  }
}

async function readSource(
  source: ByteSource,
  reader: InputReader,
  budget?: Budget,
): Promise<AnyInput | undefined> {
  const watch = setInterval(() => {
    if (budget?.poll()) {
      source.close();
    }
  }, PAUSE_INTERVAL_MILLISECONDS);
  try {
    reader.expect(source.size);
    let lastPause = Date.now();
    for await (const chunk of await decompressed(source.chunks)) {
      reader.write(chunk);
      if (Math.abs(Date.now() - lastPause) >= PAUSE_INTERVAL_MILLISECONDS) {
        await new Promise(setImmediate);
        lastPause = Date.now();
      }
      if (budget?.poll()) {
        return undefined;
      }
    }
    return budget?.stopped ? undefined : reader.end();
  } finally {
    clearInterval(watch);
    source.close();
  }
}
