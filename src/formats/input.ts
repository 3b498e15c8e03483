import type { Diagnostic } from '../base/errors.js';
import type { Problem } from '../problem/problem.js';
import type { Var } from '../problem/variables.js';

export const FORMAT_NAMES = ['cnf', 'fd'] as const;

export type FormatName = (typeof FORMAT_NAMES)[number];

/** What a reader found. DIMACS variable n is the problem's variable n - 1. */
export interface Input {
  problem: Problem;
  format: FormatName;
  warnings: Diagnostic[];
  /** The variables to project models on, in order of first mention, if the input names any. */
  projection?: Var[];
}

export interface ReadOptions {
  /** Overrides detection. */
  format?: FormatName;
  /** Turns warnings into errors. */
  strict?: boolean;
  /** Its extension helps to tell the format. */
  fileName?: string;
}

/** Reads one family of formats from chunks of UTF-8, which may be cut anywhere. */
export interface FormatReader {
  /** Says how long the input is likely to be. */
  expect(byteCount: number): void;
  write(chunk: Uint8Array): void;
  end(): Input;
}
