import type { Budget } from '../../base/budget.js';
import { InputError } from '../../base/errors.js';
import type { AnyInput, ReadOptions } from '../../formats/input.js';
import { readFile } from '../../node/read-file.js';
import { sourceOf, type Source } from '../../queries/source.js';
import type { InputFlags } from '../flags/common.js';
import { describeDiagnostic, FileError } from '../terminal/diagnostics.js';
import { printError } from '../terminal/streams.js';
import type { Run } from '../terminal/run.js';

/** Gives nothing if the budget stops first. */
export type FileReader = (
  path: string,
  options: ReadOptions,
  budget: Budget,
) => Promise<AnyInput | undefined>;

/** Reads a file of any format and prints its warnings. Gives nothing if the run stopped first. */
export async function load(
  path: string,
  flags: InputFlags,
  run: Run,
  reader: FileReader = readFile,
): Promise<Source | undefined> {
  const fileName = path === '-' ? '<stdin>' : path;
  try {
    const source = await read(path, flags, run, reader);
    run.eraseProgress();
    for (const warning of source?.warnings ?? []) {
      printError(describeDiagnostic('warning', warning, fileName));
    }
    return source;
  } catch (error) {
    throw error instanceof InputError ? new FileError(fileName, error) : error;
  }
}

async function read(
  path: string,
  flags: InputFlags,
  run: Run,
  reader: FileReader,
): Promise<Source | undefined> {
  const { format, strict, define, answersCalls } = flags;
  const options = { strict, parameters: define };
  const reading = reader(path, { format, strict, answersCalls }, run.budget);
  // The progress line would draw over whatever the user is typing.
  const isTyped = path === '-' && process.stdin.isTTY;
  const input = await (isTyped ? reading : run.waitFor(reading, () => 'reading'));
  if (input?.format !== 'fds') {
    return input && sourceOf(input, options);
  }
  const { readModelSource } = await import('../../queries/language.js');
  return run.finish(readModelSource(input.text, options, run.budget), () => 'reading');
}
