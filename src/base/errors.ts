/** A place in an input. */
export interface SourceLocation {
  /** The line's number, counted from 1. */
  readonly line: number;
  /** The place in that line, counted from 1. */
  readonly column: number;
  /** The line as written or, when it is long, the part around the column. */
  readonly excerpt?: string;
  /** The column at which `excerpt` begins; 1 when left out. */
  readonly excerptColumn?: number;
}

/** Something to tell the user about an input: a warning, or one of an error's causes. */
export interface Diagnostic {
  /** What is wrong, without the place and the hint. */
  readonly message: string;
  /** Where it is wrong, if that is in one place. */
  readonly location?: SourceLocation;
  /** The likely mend. */
  readonly hint?: string;
}

/** An input that cannot be read, or a problem that is past a limit. */
export class InputError extends Error {
  override readonly name = 'InputError';
  /** Every fault that was found, in the order of the input. */
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: Diagnostic | readonly Diagnostic[]) {
    const all = 'message' in diagnostics ? [diagnostics] : diagnostics;
    super(all.map(summarize).join('\n'));
    this.diagnostics = all;
  }
}

/** A fault in fdsat itself, caught before it could become a wrong answer. */
export class InternalError extends Error {
  override readonly name = 'InternalError';
}

/** Whether a thread's heap was full, or an array or a WebAssembly memory could not be had. */
export function isLackOfMemory(error: unknown): boolean {
  if (!(error instanceof Error)) {
    return false;
  }
  const isHeapFull = 'code' in error && error.code === 'ERR_WORKER_OUT_OF_MEMORY';
  const isRefused = /allocation failed|could not allocate/.test(error.message);
  return isHeapFull || (error.name === 'RangeError' && isRefused);
}

function summarize({ message, location, hint }: Diagnostic): string {
  const place = location ? `line ${location.line}, column ${location.column}: ` : '';
  return hint ? `${place}${message} (${hint})` : `${place}${message}`;
}
