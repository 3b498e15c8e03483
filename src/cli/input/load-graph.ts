import { statSync } from 'node:fs';
import type { Budget } from '../../base/budget.js';
import { InputError } from '../../base/errors.js';
import { readFile } from '../../node/read-file.js';
import type { Graph } from '../../problem/graph.js';
import { describeDiagnostic, FileError } from '../terminal/diagnostics.js';
import { printError } from '../terminal/streams.js';

export interface GraphSettings {
  /** The file that the command will write, and the flag that names it. */
  readonly output: { readonly flag: string; readonly path: string | undefined };
  readonly strict?: boolean;
}

/** Reads a graph and prints its warnings. Gives nothing if the budget stopped first. */
export function loadGraph(path: string, settings: GraphSettings): Promise<Graph>;
export function loadGraph(
  path: string,
  settings: GraphSettings,
  budget: Budget,
): Promise<Graph | undefined>;
export async function loadGraph(
  path: string,
  { output, strict }: GraphSettings,
  budget?: Budget,
): Promise<Graph | undefined> {
  const fileName = path === '-' ? '<stdin>' : path;
  try {
    const input = await readFile(path, { format: 'graph', strict }, budget);
    if (input === undefined) {
      return undefined;
    }
    if (input.format !== 'graph') {
      throw new InputError({ message: `expected a graph, but the input is ${input.format}` });
    }
    if (isSameFile(path, output.path ?? '-')) {
      throw new InputError({
        message: `${output.flag} would overwrite this graph`,
        hint: 'give the output another name',
      });
    }
    for (const warning of input.warnings) {
      printError(describeDiagnostic('warning', warning, fileName));
    }
    return input.graph;
  } catch (error) {
    throw error instanceof InputError ? new FileError(fileName, error) : error;
  }
}

function isSameFile(path: string, otherPath: string): boolean {
  if (path === '-' || otherPath === '-') {
    return false;
  }
  const file = statSync(path, { bigint: true });
  const other = statSync(otherPath, { bigint: true, throwIfNoEntry: false });
  return file.isFile() && file.dev === other?.dev && file.ino === other.ino;
}
