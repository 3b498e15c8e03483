import { now } from '../../base/budget.js';
import type { Work } from '../../base/work.js';
import { goalOf } from '../../queries/optimize/goal.js';
import type { Source } from '../../queries/source.js';
import { findLines } from '../../queries/trace/origins.js';
import { Tracer, type TraceRequest } from '../../queries/trace/tracer.js';
import { withDefaults, type Strategy } from '../../trace/choices.js';
import type { TraceResult } from '../../trace/events.js';
import { Counts, PAUSE } from '../../trace/task.js';
import { TracePictures } from '../files/trace-pictures.js';
import type { TraceFlags } from '../flags/trace.js';
import { readAssumptions, splitList } from '../input/assumptions.js';
import { keepingReader } from '../input/keeping-reader.js';
import { load } from '../input/load.js';
import { TraceAccount } from '../output/trace-account.js';
import { warn } from '../terminal/diagnostics.js';
import { EXIT_ANSWERED, EXIT_STOPPED } from '../terminal/exit-codes.js';
import { Run } from '../terminal/run.js';

const SECONDS_BETWEEN_PAUSES = 0.02;

const FLAGS_FOR_LEARNING = ['learn', 'minimize', 'restart'] as const;
const IDLE_FLAGS: Partial<Record<Strategy['mode'], readonly (keyof TraceFlags)[]>> = {
  dpll: FLAGS_FOR_LEARNING,
  resolution: [...FLAGS_FOR_LEARNING, 'branch', 'decide', 'propagate', 'pure'],
};

/** All that follows a search. */
interface Audience {
  readonly run: Run;
  readonly account: TraceAccount;
  readonly pictures: TracePictures;
}

/** Runs `fdsat trace`, and gives its exit code. */
export async function trace(path: string, flags: TraceFlags): Promise<number> {
  const idle = IDLE_FLAGS[withDefaults(flags).mode]?.filter((name) => flags[name] !== undefined);
  idle?.forEach((name) => warn({ message: `--${name} has no effect with --mode ${flags.mode}` }));
  const pictures = new TracePictures(flags);
  try {
    pictures.open(path);
    const account = new TraceAccount(flags);
    // The steps are the progress; a progress line would draw over them.
    const quiet = flags.quiet || process.stdout.isTTY;
    const { status } = await Run.during({ ...flags, quiet }, (run) =>
      search(path, flags, { run, account, pictures }),
    );
    if (!account.isRead) {
      return EXIT_ANSWERED;
    }
    await pictures.write();
    return status === 'unknown' ? EXIT_STOPPED : EXIT_ANSWERED;
  } finally {
    pictures.discard();
  }
}

async function search(path: string, flags: TraceFlags, audience: Audience): Promise<TraceResult> {
  const { run, account } = audience;
  const content: Uint8Array[] = [];
  const source = await load(path, flags, run, flags.quiet ? undefined : keepingReader(content));
  if (source === undefined) {
    const reason = run.stopReason;
    const stats = { ...new Counts(), seconds: run.seconds };
    const result = { type: 'result', status: 'unknown', reason, stats } as const;
    account.end(result);
    return result;
  }
  const { specification, format } = source;
  const originOf = flags.quiet
    ? undefined
    : await run.finish(findLines(specification, { format, content }), () => 'reading');
  const tracer = new Tracer({ ...(await requestFor(source, flags)), originOf }, run.budget);
  await run.finish(tracer.prepare(), () => 'encoding');
  const work = follow(tracer, audience);
  const result = await run.finish(work, () => `${tracer.counts.conflicts} conflicts`);
  run.eraseProgress();
  const { assignment } = tracer;
  account.end(result, assignment && { assignment, specification });
  return result;
}

async function requestFor(source: Source, flags: TraceFlags): Promise<TraceRequest> {
  const { specification, format } = source;
  if (goalOf(specification)) {
    warn({ message: 'a trace looks for any solution, and ignores the objective' });
  }
  return {
    specification,
    strategy: withDefaults(flags),
    assumed: [...(await readAssumptions(flags.assume ?? [], source)).keys()],
    decide: splitList(flags.decide ?? [], format),
    order: splitList(flags.order ?? [], format),
  };
}

/** Hands each event to the account and the pictures. */
function* follow(tracer: Tracer, { run, account, pictures }: Audience): Work<TraceResult> {
  const steps = tracer.steps();
  let nextPause = now() + SECONDS_BETWEEN_PAUSES;
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) {
      pictures.observe(step.value);
      return step.value;
    }
    if (step.value !== PAUSE) {
      account.add(step.value);
      pictures.observe(step.value);
    }
    if (now() >= nextPause) {
      account.flush();
      if (!account.isRead) {
        run.budget.stop('interrupted');
      }
      yield;
      nextPause = now() + SECONDS_BETWEEN_PAUSES;
    }
  }
}
