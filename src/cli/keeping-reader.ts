import { InputReader } from '../formats/read.js';
import { isStandardInput, openSource } from '../node/byte-source.js';
import { decompressed } from '../node/decompress.js';
import { fileError } from '../node/file-errors.js';
import type { FileReader } from './load.js';

const MILLISECONDS_BETWEEN_POLLS = 25;

/** Reads as usual, and appends the uncompressed bytes to `kept`, since a pipe can be read only once. */
export function keepingReader(kept: Uint8Array[]): FileReader {
  return async (path, options, budget) => {
    const reader = new InputReader({ ...options, fileName: path });
    let watch: NodeJS.Timeout | undefined;
    try {
      const source = await openSource(path);
      watch = setInterval(() => budget.poll() && source.close(), MILLISECONDS_BETWEEN_POLLS);
      for await (const chunk of await decompressed(source.chunks)) {
        kept.push(new Uint8Array(chunk));
        reader.write(chunk);
        await new Promise(setImmediate);
        if (budget.poll()) {
          break;
        }
      }
      source.close();
      return budget.stopped ? undefined : reader.end();
    } catch (error) {
      if (budget.stopped) {
        return undefined;
      }
      throw fileError(error, 'read', isStandardInput(path) ? 'standard input' : path);
    } finally {
      clearInterval(watch);
    }
  };
}
