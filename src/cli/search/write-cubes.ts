import { CommanderError } from 'commander';
import { Statistics } from '../../engine/statistics.js';
import type { ByteSink } from '../../formats/bytes/byte-writer.js';
import { writeIcnf } from '../../formats/write/icnf.js';
import { convert } from '../../queries/convert.js';
import { Splitter } from '../../queries/cubes/splitter.js';
import type { Source } from '../../queries/source.js';
import { readAssumptions } from '../input/assumptions.js';
import { EXIT_ANSWERED } from '../terminal/exit-codes.js';
import type { Finding, SearchSettings } from './find-answer.js';
import type { OutputFlags } from '../flags/common.js';
import { refuseToOverwrite } from '../files/paths.js';
import { harmless } from '../terminal/diagnostics.js';
import { print } from '../terminal/streams.js';
import { DEFAULT_CUBE_COUNT, type ClusterFlags } from '../flags/cluster.js';
import { writeConversion } from '../files/write-conversion.js';

/**
 * Writes the problem as clauses, with cubes that cover every assignment. There is then no answer to
 * show, so it ends the command as `--help` does. It returns only if a limit or a signal stops it.
 */
export async function writeCubesOf(
  source: Source,
  paths: { readonly input: string; readonly output: string },
  { assume = [], options, run }: SearchSettings,
  { cubeCount: count = DEFAULT_CUBE_COUNT, json, quiet }: ClusterFlags & OutputFlags,
): Promise<Finding> {
  const { specification, format } = source;
  const { budget } = run;
  refuseToOverwrite(paths.input, paths.output, '--write-cubes');
  for (const formula of (await readAssumptions(assume, source)).keys()) {
    specification.statements.push({ formula });
  }
  // The direct encoding keeps the numbers of atoms, so the splitter can work on the native problem.
  const cnf = convert(source, { to: 'cnf', encoding: 'direct' });
  const splitting = new Splitter(specification.problem, options).split([], count, budget);
  const { open, refuted } = await run.finish(splitting, () => 'splitting');
  const cubes = [...open, ...refuted];
  const write = (sink: ByteSink): void => writeIcnf(cnf.write, cubes, sink);
  run.eraseProgress();
  if (
    budget.stopped ||
    (await writeConversion({ ...cnf, write }, paths.output)) !== EXIT_ANSWERED
  ) {
    const reason = budget.stopReason ?? 'interrupted';
    return { verdict: { status: 'unknown', reason }, statistics: new Statistics(), format };
  }
  if (json) {
    print([`${JSON.stringify({ cubes: cubes.length, refuted: refuted.length })}\n`]);
  } else if (!quiet && paths.output !== '-') {
    const what = `${cubes.length} ${cubes.length === 1 ? 'cube' : 'cubes'}`;
    print([`c wrote ${what} to ${harmless(paths.output)}; lookahead refutes ${refuted.length}\n`]);
  }
  throw new CommanderError(EXIT_ANSWERED, 'fdsat.cubesWritten', 'the cubes have been written');
}
