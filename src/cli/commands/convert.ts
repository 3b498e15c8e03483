import { existsSync, realpathSync, statSync } from 'node:fs';
import { InputError } from '../../base/errors.js';
import { OutputFile } from '../../node/output-file.js';
import { convert, type Conversion } from '../../queries/convert.js';
import type { ConvertFlags } from '../convert-flags.js';
import { EXIT_ANSWERED, EXIT_STOPPED } from '../exit-codes.js';
import { load } from '../load.js';
import { describeDiagnostic } from '../output/diagnostics.js';
import { print, printError } from '../output/streams.js';
import { Run } from '../run.js';

/** Runs `fdsat convert`, and gives its exit code. */
export async function convertFile(path: string, flags: ConvertFlags): Promise<number> {
  const { output = '-' } = flags;
  if (isFile(path) && isFile(output) && realpathSync(path) === realpathSync(output)) {
    throw new InputError({
      message: `--output would overwrite the input, ${path}`,
      hint: 'give the output another name',
    });
  }
  const run = new Run(flags);
  const source = await load(path, flags, run).finally(() => run.end());
  if (source === undefined) {
    return EXIT_STOPPED;
  }
  const conversion = convert(source, flags);
  if (flags.strict && conversion.warnings.length > 0) {
    throw new InputError(conversion.warnings);
  }
  for (const warning of conversion.warnings) {
    printError(describeDiagnostic('warning', warning, 'fdsat'));
  }
  writeConversion(conversion, output);
  return EXIT_ANSWERED;
}

/** Writes to a file that is complete or absent, or to standard output for `-`. */
export function writeConversion(conversion: Conversion, path: string): void {
  if (path === '-') {
    const decoder = new TextDecoder();
    conversion.write((bytes) => print([decoder.decode(bytes, { stream: true })]));
    return;
  }
  const file = new OutputFile(path);
  try {
    conversion.write(file.write);
    file.commit();
  } finally {
    file.discard();
  }
}

function isFile(path: string): boolean {
  return path !== '-' && existsSync(path) && statSync(path).isFile();
}
