import { fstatSync, statSync, type BigIntStats } from 'node:fs';
import { refuse } from '../terminal/diagnostics.js';

const STANDARD_INPUT = 0;

/** Goes by the files themselves, so links and a redirected standard input count too. */
export function refuseToOverwrite(inputPath: string, outputPath: string, flag: string): void {
  const input = fileAt(inputPath);
  const output = outputPath === '-' ? undefined : fileAt(outputPath);
  if (output?.isFile() && output.dev === input?.dev && output.ino === input.ino) {
    refuse(`${flag} would overwrite the input with ${outputPath}`, `give ${flag} another name`);
  }
}

/** What is at the path, if anything. `-` is standard input. */
export function fileAt(path: string): BigIntStats | undefined {
  try {
    const options = { bigint: true } as const;
    return path === '-' ? fstatSync(STANDARD_INPUT, options) : statSync(path, options);
  } catch {
    // Opening the file reports the cause, if it matters.
    return undefined;
  }
}
