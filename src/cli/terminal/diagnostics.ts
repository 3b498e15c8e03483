import {
  InputError,
  isLackOfMemory,
  type Diagnostic,
  type SourceLocation,
} from '../../base/errors.js';
import { harmless, withoutPassword } from './harmless.js';
import { printError } from './streams.js';

/** What a message comes from when it is about no one file. */
const PROGRAM = 'fdsat';

/** An error in a file that the user named. */
export class FileError extends InputError {
  constructor(
    readonly fileName: string,
    cause: InputError,
  ) {
    super(cause.diagnostics);
  }
}

/** Has an error about the input name this file. */
export async function blaming<Result>(path: string, reading: Promise<Result>): Promise<Result> {
  try {
    return await reading;
  } catch (error) {
    throw error instanceof InputError ? new FileError(nameOfFile(path), error) : error;
  }
}

/** For flags and arguments that cannot be served. */
export function refuse(message: string, hint?: string): never {
  throw new InputError({ message, hint });
}

/** `path` is the input that the warning is about, if there is one. */
export function warn(warning: Diagnostic, path?: string): void {
  printError(
    describeDiagnostic('warning', warning, path === undefined ? PROGRAM : nameOfFile(path)),
  );
}

/** Tells of something that is no fault, while the work goes on. */
export function notify(message: string): void {
  printError(`${PROGRAM}: ${harmless(message)}\n`);
}

function nameOfFile(path: string): string {
  return path === '-' ? '<stdin>' : path;
}

function describeDiagnostic(
  severity: 'error' | 'warning',
  { message, location, hint }: Diagnostic,
  source: string,
): string {
  const place = location ? `${source}:${location.line}:${location.column}` : source;
  const lines = [
    `${place}: ${severity}: ${message}`,
    ...(location ? pointAt(location) : []),
    ...(hint ? [`  hint: ${hint}`] : []),
  ].map(harmless);
  // With a location it quotes the input, which is shown as it is. Otherwise it may quote an argument.
  return `${(location ? lines : lines.map(withoutPassword)).join('\n')}\n`;
}

/** What to tell the user about anything that was thrown. */
export function describeFailure(error: unknown): string {
  const source = error instanceof FileError ? error.fileName : PROGRAM;
  const diagnostics = error instanceof InputError ? error.diagnostics : [diagnose(error)];
  return diagnostics.map((diagnostic) => describeDiagnostic('error', diagnostic, source)).join('');
}

function diagnose(error: unknown): Diagnostic {
  const message = error instanceof Error ? error.message : String(error);
  if (error instanceof Error && 'syscall' in error) {
    return { message };
  }
  if (isLackOfMemory(error)) {
    return { message: 'out of memory' };
  }
  return { message, hint: 'this is a fault in fdsat; please report it with the input' };
}

function pointAt({ column, excerpt, excerptColumn = 1 }: SourceLocation): string[] {
  if (excerpt === undefined) {
    return [];
  }
  const lead = excerptColumn > 1 ? '  ...' : '  ';
  const indent = lead.length + Math.max(0, column - excerptColumn);
  return [lead + excerpt, `${' '.repeat(indent)}^`];
}
