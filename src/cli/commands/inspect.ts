import type { StopReason } from '../../base/budget.js';
import type { FormatName } from '../../formats/input.js';
import { inspect, type Counts, type Inspection } from '../../queries/inspect.js';
import { EXIT_ANSWERED, EXIT_STOPPED } from '../terminal/exit-codes.js';
import { engineOptionsFrom } from '../flags/common.js';
import type { InspectFlags } from '../flags/inspect.js';
import { load } from '../input/load.js';
import { countsTable, STOP_NOTES } from '../output/remarks.js';
import { print } from '../terminal/streams.js';
import { Run } from '../terminal/run.js';

/** A run that stops while it reads has nothing but `stopped`. */
interface Survey extends Partial<Inspection> {
  readonly format?: FormatName;
  readonly stopped: StopReason | undefined;
}

/** Runs `fdsat inspect`, and gives its exit code. */
export async function inspectFile(path: string, flags: InspectFlags): Promise<number> {
  const survey = await surveyFile(path, flags);
  const lines = flags.json ? [JSON.stringify(survey)] : linesOf(survey);
  print(lines.map((line) => `${line}\n`));
  return survey.stopped === undefined ? EXIT_ANSWERED : EXIT_STOPPED;
}

async function surveyFile(path: string, flags: InspectFlags): Promise<Survey> {
  const options = engineOptionsFrom(flags);
  const run = new Run(flags);
  try {
    const source = await load(path, flags, run);
    const inspection =
      source &&
      (await run.finish(inspect(source.specification, options, run.budget), () => 'inspecting'));
    return { format: source?.format, ...inspection, stopped: run.budget.stopReason };
  } finally {
    run.end();
  }
}

function linesOf({ format, sizes, recovered, refutation, stopped }: Survey): string[] {
  return [
    ...(sizes ? section(`read as ${format}`, sizes) : []),
    ...(recovered ? section('recovered', recovered) : []),
    ...(refutation ? [`unsatisfiable: ${refutation}`] : []),
    ...(stopped ? [STOP_NOTES[stopped]] : []),
  ];
}

function section(title: string, counts: Counts): string[] {
  const rows = countsTable(Object.entries(counts).filter(([, count]) => count > 0));
  return [`${title}:`, ...(rows.length > 0 ? rows : ['nothing']).map((row) => `  ${row}`)];
}
