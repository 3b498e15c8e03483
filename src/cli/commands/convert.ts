import { InputError } from '../../base/errors.js';
import { convert } from '../../queries/convert.js';
import type { ConvertFlags } from '../flags/convert.js';
import { EXIT_STOPPED } from '../terminal/exit-codes.js';
import { load } from '../input/load.js';
import { refuseToOverwrite } from '../files/paths.js';
import { describeDiagnostic } from '../terminal/diagnostics.js';
import { printError } from '../terminal/streams.js';
import { Run } from '../terminal/run.js';
import { writeConversion } from '../files/write-conversion.js';

/** Runs `fdsat convert`, and gives its exit code. */
export async function convertFile(path: string, flags: ConvertFlags): Promise<number> {
  const { output = '-' } = flags;
  refuseToOverwrite(path, output, '--output');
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
  return writeConversion(conversion, output);
}
