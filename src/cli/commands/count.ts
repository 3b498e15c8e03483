import type { StopReason } from '../../base/budget.js';
import { Counter } from '../../queries/explore/count.js';
import type { ProjectionFlags } from '../flags/questions.js';
import { describeProgress } from '../output/progress.js';
import { STOP_NOTES } from '../output/remarks.js';
import type { Reply } from '../output/reply.js';
import { inquire, type Inquiry } from '../search/inquiry.js';
import { scopeOf } from '../search/projection.js';

const NOTES = { ...STOP_NOTES, 'solution-limit': 'stopped by the limit on solutions' };

/** Runs `fdsat count`, and gives its exit code. */
export function count(path: string, flags: ProjectionFlags): Promise<number> {
  return inquire(path, flags, { ask: (inquiry) => ask(inquiry, flags), stopped: lowerBound });
}

async function ask(inquiry: Inquiry, { over, limit }: ProjectionFlags): Promise<Reply> {
  const { source, reasoner, run } = inquiry;
  const scope = scopeOf(inquiry, over, source.projection);
  const work = new Counter(reasoner, scope, run.budget, limit).run();
  const { count, isExact } = await run.finish(work, () => describeProgress(reasoner.statistics));
  if (!isExact) {
    return lowerBound(run.budget.stopReason ?? 'solution-limit', count);
  }
  const digits = String(count);
  return { json: { status: count > 0n ? 'sat' : 'unsat', count: digits }, lines: [digits] };
}

function lowerBound(reason: StopReason | 'solution-limit', count = 0n): Reply {
  const atLeast = String(count);
  const json = { status: 'unknown', reason, atLeast };
  return { json, lines: [`at least ${atLeast}`], notes: [NOTES[reason]], isStopped: true };
}
