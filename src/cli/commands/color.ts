import { Random } from '../../base/random.js';
import type { EngineOptions } from '../../engine/options.js';
import { Statistics } from '../../engine/statistics.js';
import { OutputFile } from '../../node/output-file.js';
import type { Bounds } from '../../queries/coloring/bounds.js';
import { ColoringSearch } from '../../queries/coloring/search.js';
import { refuseToOverwrite } from '../files/paths.js';
import type { ColorFlags } from '../flags/color.js';
import { engineOptionsFrom } from '../flags/common.js';
import { loadGraph } from '../input/load-graph.js';
import { coloringJson, coloringText, type ColoringAnswer } from '../output/coloring.js';
import { coloringSvg } from '../output/coloring-svg.js';
import { layOut } from '../output/graph-layout.js';
import { refuse, warn } from '../terminal/diagnostics.js';
import { EXIT_ANSWERED, EXIT_STOPPED } from '../terminal/exit-codes.js';
import { Run } from '../terminal/run.js';
import { print } from '../terminal/streams.js';

/** Runs `fdsat color`, and gives its exit code. */
export async function color(path: string, flags: ColorFlags): Promise<number> {
  if (flags.svg === '-') {
    refuse('--svg needs a file, as the answer goes to standard output');
  }
  refuseToOverwrite(path, flags.svg ?? '-', '--svg');
  const options = engineOptionsFrom(flags);
  // Opened first, so that a bad path shows before the search and not after it.
  const picture = flags.svg === undefined ? undefined : new OutputFile(flags.svg);
  try {
    const answer = await findColoring(path, flags, options);
    print(flags.json ? coloringJson(answer) : coloringText(answer, flags));
    if (picture) {
      draw(answer, picture, new Random(options.seed));
    }
    return answer.status === 'unknown' ? EXIT_STOPPED : EXIT_ANSWERED;
  } finally {
    picture?.discard();
  }
}

async function findColoring(
  path: string,
  flags: ColorFlags,
  options: EngineOptions,
): Promise<ColoringAnswer> {
  const run = new Run(flags);
  try {
    const graph = await loadGraph(path, flags, run.budget);
    const search = graph && new ColoringSearch(graph, options, run.budget);
    if (search) {
      await run.finish(search.run(flags.colors), () => describeProgress(search.bounds));
    }
    const status = search ? statusOf(search.bounds, flags.colors) : 'unknown';
    return {
      status,
      reason: status === 'unknown' ? run.budget.stopReason : undefined,
      found: search && { graph, bounds: search.bounds },
      statistics: search?.statistics ?? new Statistics(),
      seconds: run.seconds,
    };
  } finally {
    run.end();
  }
}

function statusOf({ lower, upper }: Bounds, colorCount?: number): ColoringAnswer['status'] {
  if (colorCount === undefined) {
    return lower === upper ? 'optimal' : 'unknown';
  }
  if (upper <= colorCount) {
    return 'sat';
  }
  return lower > colorCount ? 'unsat' : 'unknown';
}

function describeProgress({ lower, upper, colors }: Bounds): string {
  return colors ? `needs ${lower} to ${upper} colors` : 'coloring';
}

function draw({ status, found }: ColoringAnswer, picture: OutputFile, random: Random): void {
  if (status === 'unsat' || !found?.bounds.colors) {
    warn({ message: 'there is no coloring, so no picture was written' });
    return;
  }
  const { graph, bounds } = found;
  for (const piece of coloringSvg(graph, bounds.colors!, layOut(graph, random))) {
    picture.write(Buffer.from(piece));
  }
  picture.commit();
}
