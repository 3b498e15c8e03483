import type { Budget } from '../../base/budget.js';
import type { AnyInput, ReadOptions } from '../../formats/input.js';
import { isStandardInput } from '../../node/byte-source.js';
import { readFile } from '../../node/read-file.js';
import { sourceOf, type Source } from '../../queries/source.js';
import type { InputFlags } from '../flags/common.js';
import { blaming, warn } from '../terminal/diagnostics.js';
import type { Run } from '../terminal/run.js';

/** Gives nothing if the budget stops first. */
export type FileReader = (
  path: string,
  options: ReadOptions,
  budget: Budget,
) => Promise<AnyInput | undefined>;

type LoadOptions = InputFlags & Pick<ReadOptions, 'answersCalls'>;

/** Reads a file of any format and prints its warnings. Gives nothing if the run stopped first. */
export async function load(
  path: string,
  flags: LoadOptions,
  run: Run,
  reader: FileReader = readFile,
): Promise<Source | undefined> {
  const source = await blaming(path, read(path, flags, run, reader));
  run.eraseProgress();
  source?.warnings.forEach((warning) => warn(warning, path));
  return source;
}

async function read(
  path: string,
  flags: LoadOptions,
  run: Run,
  reader: FileReader,
): Promise<Source | undefined> {
  const { format, strict, define, answersCalls } = flags;
  const options = { strict, parameters: define };
  const reading = reader(path, { format, strict, answersCalls }, run.budget);
  // The progress line would draw over whatever the user is typing.
  const isTyped = isStandardInput(path) && process.stdin.isTTY;
  const input = await (isTyped ? reading : run.waitFor(reading, () => 'reading'));
  if (input?.format !== 'fds') {
    return input && sourceOf(input, options);
  }
  const { readModelSource } = await import('../../queries/language.js');
  return run.finish(readModelSource(input.text, options, run.budget), () => 'reading');
}
