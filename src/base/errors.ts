/** A place in an input. Lines and columns count from 1. */
export interface SourceLocation {
  readonly line: number;
  readonly column: number;
  /** The line as written or, when it is long, the part around the column. */
  readonly excerpt?: string;
  /** The column at which `excerpt` begins; 1 when left out. */
  readonly excerptColumn?: number;
}

/** Something to tell the user about an input: a warning, or one of an error's causes. */
export interface Diagnostic {
  readonly message: string;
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

function summarize({ message, location, hint }: Diagnostic): string {
  const place = location ? `line ${location.line}, column ${location.column}: ` : '';
  return hint ? `${place}${message} (${hint})` : `${place}${message}`;
}
