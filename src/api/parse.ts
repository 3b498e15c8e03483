import { FORMAT_NAMES, problemInput } from '../formats/input.js';
import { readInput } from '../formats/read.js';
import { checkOptionNames, show } from './checks.js';
import { ADOPT_INPUT, Model } from './model.js';
import type { Options } from './options.js';

/** How to read a problem. */
export interface ParseOptions extends Options {
  /** DIMACS CNF or finite-domain DIMACS. By default the content decides. */
  readonly format?: 'cnf' | 'fd';
  /** Makes every warning an error. */
  readonly strict?: boolean;
}

/** Reads an uncompressed problem. Throws an `InputError` that says where the input is wrong. */
export function parse(
  source: string | Uint8Array | ArrayBuffer,
  options: ParseOptions = {},
): Model {
  checkParseOptions(options);
  const { format, strict, seed } = options;
  const model = new Model({ seed });
  return model[ADOPT_INPUT](problemInput(readInput(textOrBytes(source), { format, strict })));
}

/** @internal */
export function checkParseOptions(options: ParseOptions): void {
  checkOptionNames(options, ['format', 'strict', 'seed']);
  const { format, strict = false } = options;
  if (format !== undefined && !FORMAT_NAMES.includes(format)) {
    throw new RangeError(`format must be one of ${FORMAT_NAMES.join(', ')}, not ${show(format)}`);
  }
  if (typeof strict !== 'boolean') {
    throw new TypeError(`strict must be true or false, not ${show(strict)}`);
  }
}

function textOrBytes(source: string | Uint8Array | ArrayBuffer): string | Uint8Array {
  if (typeof source === 'string') {
    return source;
  }
  if (ArrayBuffer.isView(source)) {
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  }
  if (source instanceof ArrayBuffer) {
    return new Uint8Array(source);
  }
  throw new TypeError(`parse takes a string or bytes, not ${show(source)}`);
}
