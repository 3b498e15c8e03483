// These write straight to the descriptors. Node's own streams are slow to load, and would hold a
// large model in memory while a slow reader catches up.
import { writeSync } from 'node:fs';
import { InputError } from '../../base/errors.js';

const STANDARD_OUTPUT = 1;
const STANDARD_ERROR = 2;
const BATCH_LENGTH = 1 << 16;
const RETRY_MILLISECONDS = 1;

/** Writes the pieces to standard output, and says whether its reader is still there. */
export function print(pieces: Iterable<string>): boolean {
  try {
    let batch = '';
    for (const piece of pieces) {
      batch += piece;
      if (batch.length >= BATCH_LENGTH) {
        writeAll(STANDARD_OUTPUT, batch);
        batch = '';
      }
    }
    writeAll(STANDARD_OUTPUT, batch);
    return true;
  } catch (error) {
    const { code, syscall, message } = error as NodeJS.ErrnoException;
    if (syscall !== 'write') {
      throw error;
    }
    if (code !== 'EPIPE' && code !== 'ECONNRESET') {
      throw new InputError({ message: `cannot write to standard output: ${message}` });
    }
    return false;
  }
}

export function printError(text: string): void {
  try {
    writeAll(STANDARD_ERROR, text);
  } catch {
    // There is nowhere left to complain, and the answer may still have a reader.
  }
}

function writeAll(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  let written = 0;
  while (written < bytes.length) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') {
        throw error;
      }
      sleep(RETRY_MILLISECONDS);
    }
  }
}

function sleep(milliseconds: number): void {
  Atomics.wait(
    new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)),
    0,
    0,
    milliseconds,
  );
}
