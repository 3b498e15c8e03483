import type { StopReason } from '../../base/budget.js';
import type { FormatName } from '../../formats/input.js';
import { inspect, type Counts, type Inspection } from '../../queries/inspect.js';
import { engineOptionsFrom } from '../flags/common.js';
import type { InspectFlags } from '../flags/inspect.js';
import { load } from '../input/load.js';
import { countsTable, STOP_NOTES } from '../output/remarks.js';
import { EXIT_ANSWERED, EXIT_STOPPED } from '../terminal/exit-codes.js';
import { asLines } from '../terminal/harmless.js';
import { Run } from '../terminal/run.js';
import { print } from '../terminal/streams.js';

/** The JSON object. A run that stops while it reads has nothing but `status` and `reason`. */
interface Survey extends Partial<Inspection> {
  /** Only for a run that was stopped. */
  readonly status?: 'unknown';
  readonly reason?: StopReason;
  readonly format?: FormatName;
}

/** Runs `fdsat inspect`, and gives its exit code. */
export async function inspectFile(path: string, flags: InspectFlags): Promise<number> {
  const survey = await Run.during(flags, (run) => surveyFile(path, flags, run));
  print(flags.json ? [JSON.stringify(survey), '\n'] : asLines(linesOf(survey)));
  return survey.status === 'unknown' ? EXIT_STOPPED : EXIT_ANSWERED;
}

async function surveyFile(path: string, flags: InspectFlags, run: Run): Promise<Survey> {
  const options = engineOptionsFrom(flags);
  const source = await load(path, flags, run);
  const inspection =
    source &&
    (await run.finish(inspect(source.specification, options, run.budget), () => 'inspecting'));
  const reason = run.budget.stopReason;
  return { status: reason && 'unknown', reason, format: source?.format, ...inspection };
}

function linesOf({ format, sizes, recovered, refutation, reason }: Survey): string[] {
  return [
    ...(sizes ? section(`read as ${format}`, sizes) : []),
    ...(recovered ? section('recovered', recovered) : []),
    ...(refutation ? [`unsatisfiable: ${refutation}`] : []),
    ...(reason ? [STOP_NOTES[reason]] : []),
  ];
}

function section(title: string, counts: Counts): string[] {
  const rows = countsTable(Object.entries(counts).filter(([, count]) => count > 0));
  return [`${title}:`, ...(rows.length > 0 ? rows : ['nothing']).map((row) => `  ${row}`)];
}
