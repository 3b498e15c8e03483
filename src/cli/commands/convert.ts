import { convert } from '../../queries/convert.js';
import { refuseToOverwrite } from '../files/paths.js';
import { reportLosses, writeConversion } from '../files/write-conversion.js';
import type { ConvertFlags } from '../flags/convert.js';
import { load } from '../input/load.js';
import { EXIT_STOPPED } from '../terminal/exit-codes.js';
import { Run } from '../terminal/run.js';

/** Runs `fdsat convert`, and gives its exit code. */
export async function convertFile(path: string, flags: ConvertFlags): Promise<number> {
  const { output = '-' } = flags;
  refuseToOverwrite(path, output, '--output');
  const source = await Run.during(flags, (run) => load(path, flags, run));
  if (source === undefined) {
    return EXIT_STOPPED;
  }
  const conversion = convert(source, flags);
  reportLosses(conversion, flags);
  return writeConversion(conversion, output);
}
