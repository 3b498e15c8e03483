import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import type { Readable } from 'node:stream';

/** Each chunk is valid until the next one is asked for. */
export type Chunks = AsyncIterableIterator<Uint8Array>;

export interface ByteSource {
  readonly chunks: Chunks;
  /** The length in bytes, or 0 if it is not known. */
  readonly size: number;
  /** Also ends a wait for the next chunk. */
  close(): void;
}

const STANDARD_INPUT = 0;
const CHUNK_LENGTH = 256 * 1024;

export function isStandardInput(path: string): boolean {
  return path === '-' || path === '/dev/stdin';
}

/**
 * Files are read directly, which is fastest. Pipes and terminals go through the event loop, since
 * a blocked read could be neither interrupted nor timed out.
 */
export async function openSource(path: string): Promise<ByteSource> {
  if (isStandardInput(path)) {
    const stats = fstatSync(STANDARD_INPUT);
    const isDirect = stats.isFile() || stats.isDirectory();
    return isDirect ? fileSource(STANDARD_INPUT, stats.size) : streamSource(process.stdin);
  }
  // Without O_NONBLOCK, opening a named pipe would wait for its writer.
  const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  const stats = fstatSync(descriptor);
  if (stats.isFIFO()) {
    const { Socket } = await import('node:net');
    return streamSource(new Socket({ fd: descriptor, readable: true, writable: false }));
  }
  if (stats.isCharacterDevice()) {
    const { isatty, ReadStream } = await import('node:tty');
    if (isatty(descriptor)) {
      return streamSource(new ReadStream(descriptor));
    }
  }
  return fileSource(descriptor, stats.size);
}

function fileSource(descriptor: number, size: number): ByteSource {
  let isOpen = true;
  async function* read(): Chunks {
    const buffer = new Uint8Array(CHUNK_LENGTH);
    while (isOpen) {
      const length = readSync(descriptor, buffer, 0, buffer.length, null);
      if (length === 0) {
        return;
      }
      yield buffer.subarray(0, length);
    }
  }
  function close(): void {
    if (isOpen && descriptor !== STANDARD_INPUT) {
      closeSync(descriptor);
    }
    isOpen = false;
  }
  return { chunks: read(), size, close };
}

function streamSource(stream: Readable): ByteSource {
  return { chunks: stream[Symbol.asyncIterator](), size: 0, close: () => stream.destroy() };
}
