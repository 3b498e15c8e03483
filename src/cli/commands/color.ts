import { Random } from '../../base/random.js';
import type { EngineOptions } from '../../engine/options.js';
import { Statistics } from '../../engine/statistics.js';
import type { OutputFile } from '../../node/output-file.js';
import type { Bounds } from '../../queries/coloring/bounds.js';
import { ColoringSearch } from '../../queries/coloring/search.js';
import { openSideFile } from '../files/side-file.js';
import type { ColorFlags } from '../flags/color.js';
import { engineOptionsFrom } from '../flags/common.js';
import { loadGraph } from '../input/load-graph.js';
import {
  coloringIn,
  coloringJson,
  coloringLines,
  type ColoringAnswer,
} from '../output/coloring.js';
import { coloringSvg } from '../output/coloring-svg.js';
import { layOut } from '../output/graph-layout.js';
import { warn } from '../terminal/diagnostics.js';
import { EXIT_ANSWERED, EXIT_STOPPED } from '../terminal/exit-codes.js';
import { asLines } from '../terminal/harmless.js';
import { Run } from '../terminal/run.js';
import { print } from '../terminal/streams.js';

/** Runs `fdsat color`, and gives its exit code. */
export async function color(path: string, flags: ColorFlags): Promise<number> {
  const options = engineOptionsFrom(flags);
  const picture = flags.svg === undefined ? undefined : openSideFile(flags.svg, '--svg', path);
  try {
    const answer = await Run.during(flags, (run) => findColoring(path, flags, options, run));
    print(flags.json ? coloringJson(answer) : asLines(coloringLines(answer, flags)));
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
  run: Run,
): Promise<ColoringAnswer> {
  const graph = await loadGraph(path, flags, run.budget);
  const search = graph && new ColoringSearch(graph, options, run.budget);
  if (search) {
    await run.finish(search.run(flags.colors), () => describeBounds(search.bounds));
  }
  const status = search ? statusOf(search.bounds, flags.colors) : 'unknown';
  return {
    status,
    reason: status === 'unknown' ? run.budget.stopReason : undefined,
    found: search && { graph, bounds: search.bounds },
    statistics: search?.statistics ?? new Statistics(),
    seconds: run.seconds,
  };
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

function describeBounds({ lower, upper, colors }: Bounds): string {
  return colors ? `needs ${lower} to ${upper} colors` : 'coloring';
}

function draw(answer: ColoringAnswer, picture: OutputFile, random: Random): void {
  const coloring = coloringIn(answer);
  if (coloring === undefined) {
    warn({ message: 'there is no coloring, so no picture was written' });
    return;
  }
  const { graph, colors } = coloring;
  for (const piece of coloringSvg(graph, colors, layOut(graph, random))) {
    picture.write(Buffer.from(piece));
  }
  picture.commit();
}
