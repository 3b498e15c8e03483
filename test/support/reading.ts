import { InputError } from '../../src/base/errors.js';
import { toDimacs } from '../../src/base/literal.js';
import type { Problem } from '../../src/problem/problem.js';

/** The sizes, and the clauses as signed atom numbers. */
export function contentsOf({ variables, clauses }: Problem) {
  return {
    sizes: Array.from({ length: variables.count }, (_, variable) => variables.size(variable)),
    clauses: [...clauses].map((clause) => [...clause].map(toDimacs)),
  };
}

export function faultOf(action: () => unknown) {
  try {
    action();
  } catch (error) {
    if (error instanceof InputError) {
      return error.diagnostics[0];
    }
    throw error;
  }
  throw new Error('the input was accepted');
}

export function bytesWrittenBy(write: (sink: (bytes: Uint8Array) => void) => void) {
  const chunks: Buffer[] = [];
  write((bytes) => chunks.push(Buffer.from(bytes)));
  return Buffer.concat(chunks);
}
