import { InputError } from '../base/errors.js';
import { readAiger } from './aiger/reader.js';
import { decodeText } from './bytes/decode.js';
import { HeldBytes } from './bytes/held-bytes.js';
import { detectFamily, extensionOf, givenFamily, isEnoughToDetect, type Family } from './detect.js';
import { DimacsReader } from './dimacs/reader.js';
import { readGraph } from './graph/reader.js';
import type { AnyInput, FormatReader, ModelText, ReadOptions } from './input.js';
import { OpbReader } from './opb/reader.js';
import { WcnfReader } from './wcnf/reader.js';

/** Detection looks at this many bytes, or as many more as it takes to pass the opening comments. */
const SHORTEST_HEAD = 4096;
const LONGEST_HEAD = 2 ** 24;

const LENGTH_HINT = 'only DIMACS CNF, WCNF and OPB may be longer; if it is one, give the format';

export function readerFor(options: ReadOptions): FormatReader {
  const family = givenFamily(options.format, extensionOf(options.fileName));
  return family ? readerOf(family, options) : new DetectingReader(options);
}

function readerOf(family: Family, options: ReadOptions): FormatReader {
  switch (family) {
    case 'dimacs':
      return new DimacsReader(options);
    case 'wcnf':
      return new WcnfReader();
    case 'opb':
      return new OpbReader();
    case 'aiger':
      return wholeInputReader(readAiger);
    case 'graph':
      return wholeInputReader(readGraph);
    case 'fds':
      return wholeInputReader(modelText);
  }
}

/** A reader for a format that is parsed once all of it is there. */
function wholeInputReader(parse: (bytes: Uint8Array) => AnyInput): FormatReader {
  const held = new HeldBytes(LENGTH_HINT);
  return { write: (chunk) => held.add(chunk), end: () => parse(held.view()) };
}

function modelText(bytes: Uint8Array): ModelText {
  return { format: 'fds', text: decodeText(bytes) };
}

/** Holds the first bytes back until they show which reader should have them. */
class DetectingReader implements FormatReader {
  private readonly head = new HeldBytes();
  private headLength = SHORTEST_HEAD;
  private byteCount = 0;
  private reader: FormatReader | undefined = undefined;

  constructor(private readonly options: ReadOptions) {}

  expect(byteCount: number): void {
    this.byteCount = byteCount;
  }

  write(chunk: Uint8Array): void {
    let rest = chunk;
    while (this.reader === undefined && rest.length > 0) {
      const missing = this.headLength - this.head.length;
      this.head.add(rest.subarray(0, missing));
      rest = rest.subarray(missing);
      if (this.head.length === this.headLength) {
        const text = this.headText();
        if (this.headLength === LONGEST_HEAD || isEnoughToDetect(text)) {
          this.reader = this.startReader(text);
        }
        this.headLength *= 2;
      }
    }
    this.reader?.write(rest);
  }

  end(): AnyInput {
    return (this.reader ?? this.startReader(this.headText())).end();
  }

  private headText(): string {
    return new TextDecoder().decode(this.head.view());
  }

  private startReader(headText: string): FormatReader {
    const { options } = this;
    const family = detectFamily(headText, extensionOf(options.fileName));
    const reader: FormatReader = family
      ? readerOf(family, options)
      : new DimacsOrModelReader(options);
    reader.expect?.(this.byteCount);
    reader.write(this.head.view());
    return reader;
  }
}

/** Tries the text as DIMACS, and keeps a copy for as long as it may be a model instead. */
class DimacsOrModelReader implements FormatReader {
  private readonly dimacs: DimacsReader;
  private readonly held = new HeldBytes(LENGTH_HINT);
  private isModel = false;

  constructor(options: ReadOptions) {
    this.dimacs = new DimacsReader(options);
  }

  write(chunk: Uint8Array): void {
    if (!this.dimacs.isPlainlyDimacs) {
      this.held.add(chunk);
    }
    this.attempt(() => this.dimacs.write(chunk));
  }

  end(): AnyInput {
    const input = this.attempt(() => this.dimacs.end());
    // Without a zero, `x1` is a name.
    const isDimacs = input && (this.dimacs.isPlainlyDimacs || input.problem.xors.count === 0);
    return isDimacs ? input : modelText(this.held.view());
  }

  private attempt<Result>(step: () => Result): Result | undefined {
    if (this.isModel) {
      return undefined;
    }
    try {
      return step();
    } catch (error) {
      if (!(error instanceof InputError) || this.dimacs.isPlainlyDimacs) {
        throw error;
      }
      this.isModel = true;
      return undefined;
    }
  }
}
