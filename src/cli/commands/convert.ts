import { InputError } from '../../base/errors.js';
import { convert } from '../../queries/convert.js';
import type { ConvertFlags } from '../convert-flags.js';
import { EXIT_STOPPED } from '../exit-codes.js';
import { load } from '../load.js';
import { refuseToOverwrite } from '../output-path.js';
import { describeDiagnostic } from '../output/diagnostics.js';
import { printError } from '../output/streams.js';
import { Run } from '../run.js';
import { writeConversion } from '../write-conversion.js';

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
