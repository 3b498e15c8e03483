import { InputError } from '../base/errors.js';
import { Transcoder } from './bytes/transcoder.js';
import type { AnyInput, FormatReader, ReadOptions } from './input.js';
import { readerFor } from './readers.js';

/** Large inputs are transcoded piece by piece, since strings have a greatest length. */
const PIECE_LENGTH = 2 ** 20;

/** Reads an input that arrives in chunks, cut anywhere. It keeps no chunk, so buffers may be reused. */
export class InputReader {
  private readonly reader: FormatReader;
  private readonly transcoder = new Transcoder((text) => this.reader.write(text));

  constructor(private readonly options: ReadOptions = {}) {
    this.reader = readerFor(options);
  }

  /** Saves the copying that growth costs, when the input's length is known. */
  expect(byteCount: number): void {
    this.reader.expect?.(byteCount);
  }

  write(chunk: Uint8Array): void {
    for (let start = 0; start < chunk.length; start += PIECE_LENGTH) {
      this.transcoder.write(chunk.subarray(start, start + PIECE_LENGTH));
    }
  }

  end(): AnyInput {
    this.transcoder.end();
    const input = this.reader.end();
    if (this.options.strict && input.format !== 'fds' && input.warnings.length > 0) {
      throw new InputError(input.warnings);
    }
    return input;
  }
}

export function readInput(textOrBytes: string | Uint8Array, options?: ReadOptions): AnyInput {
  const bytes =
    typeof textOrBytes === 'string' ? new TextEncoder().encode(textOrBytes) : textOrBytes;
  const reader = new InputReader(options);
  reader.expect(bytes.length);
  reader.write(bytes);
  return reader.end();
}
