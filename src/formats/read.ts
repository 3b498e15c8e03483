import { InputError } from '../base/errors.js';
import { DimacsReader } from './dimacs/reader.js';
import { FORMAT_NAMES, type Input, type ReadOptions } from './input.js';
import { Transcoder } from './transcoder.js';

/** Large inputs are transcoded piece by piece, since strings have a greatest length. */
const PIECE_LENGTH = 2 ** 20;

/** Reads an input that arrives in chunks, cut anywhere. It keeps no chunk, so buffers may be reused. */
export class InputReader {
  private readonly dimacs: DimacsReader;
  private readonly transcoder = new Transcoder((text) => this.dimacs.write(text));

  constructor(private readonly options: ReadOptions = {}) {
    if (options.format !== undefined && !FORMAT_NAMES.includes(options.format)) {
      throw new InputError({
        message: `unknown format "${options.format}"`,
        hint: `the formats are ${FORMAT_NAMES.join(', ')}`,
      });
    }
    this.dimacs = new DimacsReader(options);
  }

  /** Saves the copying that growth costs, when the input's length is known. */
  expect(byteCount: number): void {
    this.dimacs.expect(byteCount);
  }

  write(chunk: Uint8Array): void {
    for (let start = 0; start < chunk.length; start += PIECE_LENGTH) {
      this.transcoder.write(chunk.subarray(start, start + PIECE_LENGTH));
    }
  }

  end(): Input {
    this.transcoder.end();
    const input = this.dimacs.end();
    if (this.options.strict && input.warnings.length > 0) {
      throw new InputError(input.warnings);
    }
    return input;
  }
}

export function readInput(textOrBytes: string | Uint8Array, options?: ReadOptions): Input {
  const bytes =
    typeof textOrBytes === 'string' ? new TextEncoder().encode(textOrBytes) : textOrBytes;
  const reader = new InputReader(options);
  reader.expect(bytes.length);
  reader.write(bytes);
  return reader.end();
}
