import { InputReader } from '../../formats/read.js';
import { streamFile } from '../../node/stream-file.js';
import type { FileReader } from './load.js';

/** Reads as usual, and appends the uncompressed bytes to `kept`, since a pipe can be read only once. */
export function keepingReader(kept: Uint8Array[]): FileReader {
  return (path, options, budget) => {
    const reader = new InputReader({ ...options, fileName: path });
    const write = (chunk: Uint8Array): void => {
      kept.push(new Uint8Array(chunk));
      reader.write(chunk);
    };
    return streamFile(path, { write, end: () => reader.end() }, budget);
  };
}
