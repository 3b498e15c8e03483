import { resolveOptions } from '../../engine/options.js';
import type { ByteSink } from '../../formats/bytes/byte-writer.js';
import { writeIcnf } from '../../formats/write/icnf.js';
import { convert, type Conversion } from '../../queries/convert.js';
import { Splitter, type Split } from '../../queries/cubes/splitter.js';
import { refuseToOverwrite } from '../files/paths.js';
import { reportLosses, writeConversion } from '../files/write-conversion.js';
import type { SplitFlags } from '../flags/split.js';
import { readAssumptions } from '../input/assumptions.js';
import { load } from '../input/load.js';
import { STOP_NOTES } from '../output/remarks.js';
import { notify, refuse } from '../terminal/diagnostics.js';
import { EXIT_ANSWERED, EXIT_STOPPED } from '../terminal/exit-codes.js';
import { Run } from '../terminal/run.js';
import { print } from '../terminal/streams.js';

interface Division extends Split {
  readonly cnf: Conversion;
}

type Stopped = Pick<Run, 'stopReason'>;

/** Runs `fdsat split`, and gives its exit code. */
export async function split(path: string, flags: SplitFlags): Promise<number> {
  const { output = '-', quiet } = flags;
  if (flags.cubeCount === 0) {
    refuse('--cube-count must be 1 or more');
  }
  refuseToOverwrite(path, output, '--output');
  const division = await Run.during(flags, (run) => divide(path, flags, run));
  if ('stopReason' in division) {
    if (!quiet) {
      notify(`${STOP_NOTES[division.stopReason]}; nothing was written`);
    }
    return EXIT_STOPPED;
  }
  const { cnf, open, refuted } = division;
  const write = (sink: ByteSink): void => writeIcnf(cnf.write, [...open, ...refuted], sink);
  const exitCode = await writeConversion({ write }, output);
  if (exitCode === EXIT_ANSWERED && output !== '-' && !quiet) {
    print([`cubes: ${open.length} open, ${refuted.length} refuted\n`]);
  }
  return exitCode;
}

async function divide(path: string, flags: SplitFlags, run: Run): Promise<Division | Stopped> {
  const source = await load(path, flags, run);
  if (source === undefined) {
    return { stopReason: run.stopReason };
  }
  const { specification } = source;
  for (const formula of (await readAssumptions(flags.assume ?? [], source)).keys()) {
    specification.statements.push({ formula });
  }
  // The direct encoding keeps the numbers of atoms, so the splitter can work on the native problem.
  const cnf = convert(source, { to: 'cnf', encoding: 'direct' });
  reportLosses(cnf, flags);
  const splitter = new Splitter(specification.problem, resolveOptions());
  const cubes = await run.finish(
    splitter.split([], flags.cubeCount, run.budget),
    () => 'splitting',
  );
  return run.budget.stopped ? { stopReason: run.stopReason } : { cnf, ...cubes };
}
