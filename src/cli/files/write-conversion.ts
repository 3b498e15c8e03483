import { setImmediate as nextTurn } from 'node:timers/promises';
import { InputError } from '../../base/errors.js';
import { OutputFile } from '../../node/output-file.js';
import type { Conversion } from '../../queries/convert.js';
import type { InputFlags } from '../flags/common.js';
import { warn } from '../terminal/diagnostics.js';
import { EXIT_ANSWERED, EXIT_STOPPED } from '../terminal/exit-codes.js';
import { Run } from '../terminal/run.js';
import { print } from '../terminal/streams.js';
import { fileAt } from './paths.js';

type Writing = Pick<Conversion, 'write'>;

/** Warns of what the format cannot hold, or under `--strict` refuses to leave it out. */
export function reportLosses({ warnings }: Conversion, { strict }: InputFlags): void {
  if (strict && warnings.length > 0) {
    throw new InputError(warnings);
  }
  warnings.forEach((warning) => warn(warning));
}

/** Writes to a file that is complete or absent, or to standard output for `-`. Gives the exit code. */
export async function writeConversion(conversion: Writing, path: string): Promise<number> {
  if (path === '-') {
    const decoder = new TextDecoder();
    conversion.write((bytes) => print([decoder.decode(bytes, { stream: true })]));
    return EXIT_ANSWERED;
  }
  // Ctrl-C must wait until the unfinished file is gone. A pipe leaves none, and may block for ever.
  const isPipeOrDevice = fileAt(path)?.isFile() === false;
  return isPipeOrDevice
    ? writeFile(conversion, path)
    : Run.during({ quiet: true }, (run) => writeFile(conversion, path, run));
}

async function writeFile(conversion: Writing, path: string, run?: Run): Promise<number> {
  const file = new OutputFile(path);
  try {
    conversion.write(file.write);
    await deliverSignals();
    if (run?.budget.stopped) {
      return EXIT_STOPPED;
    }
    file.commit();
    return EXIT_ANSWERED;
  } finally {
    file.discard();
  }
}

/** The event loop looks for signals between two turns, but not always before the first. */
async function deliverSignals(): Promise<void> {
  await nextTurn();
  await nextTurn();
}
