import type { Suspect } from '../../queries/conflict/suspects.js';
import { findConflict } from '../../queries/conflict/why.js';
import type { QuestionFlags } from '../flags/common.js';
import { keepingReader } from '../input/keeping-reader.js';
import { describeProgress } from '../output/progress.js';
import { STOP_NOTES } from '../output/remarks.js';
import { stoppedReply, type Reply } from '../output/reply.js';
import { inquire, type Inquiry } from '../search/inquiry.js';

/** One member of `conflict` in the JSON. */
interface Entry {
  readonly label: string | null;
  readonly line: number | null;
  readonly text: string;
  readonly instance?: string;
  readonly assumed?: true;
}

/** Runs `fdsat why`, and gives its exit code. */
export function why(path: string, flags: QuestionFlags): Promise<number> {
  const content: Uint8Array[] = [];
  const readFile = keepingReader(content);
  return inquire(path, flags, { ask: (inquiry) => ask(inquiry, content), readFile });
}

async function ask(inquiry: Inquiry, content: readonly Uint8Array[]): Promise<Reply> {
  const { source, reasoner, assumed, run } = inquiry;
  const document = { format: source.format, content };
  const work = findConflict(reasoner, [...assumed.keys()], document, run.budget);
  const outcome = await run.finish(work, () => describeProgress(reasoner.statistics));
  if (outcome.status === 'unknown') {
    return stoppedReply(outcome.reason);
  }
  if (outcome.status === 'sat') {
    return { json: { status: 'sat', conflict: [] }, lines: ['satisfiable; nothing conflicts'] };
  }
  const { minimal } = outcome;
  const conflict = outcome.conflict.map((suspect) => entryOf(suspect, assumed));
  const reason = minimal ? undefined : run.budget.stopReason;
  const headline = reason
    ? `unsatisfiable; ${STOP_NOTES[reason]}, so this conflict may not be minimal:`
    : 'unsatisfiable; a minimal conflict:';
  const json = { status: 'unsat', conflict, minimal, reason };
  return {
    json,
    isStopped: !minimal,
    // A stopped run's conflict can be the whole input, so its text is made only on demand.
    get lines() {
      return [headline, ...describe(conflict)];
    },
  };
}

function entryOf({ formula, origin }: Suspect, assumed: Inquiry['assumed']): Entry {
  if (origin === undefined) {
    return { label: null, line: null, text: assumed.get(formula!)!, assumed: true };
  }
  const { label = null, line = null, text = '', instance } = origin;
  return { label, line, text, instance };
}

/** The rounds of one `forall` stand together, under its text. */
function* describe(conflict: readonly Entry[]): Generator<string> {
  let previous: Entry | undefined;
  for (const entry of conflict) {
    const { label, line, text, instance, assumed } = entry;
    if (instance === undefined || previous?.line !== line || previous.text !== text) {
      const place = [assumed && 'assumed', line && `line ${line}`, label && JSON.stringify(label)];
      const heading = place.filter(Boolean).join(', ');
      yield `  ${heading}${heading && ': '}${text.replaceAll('\n', ' ').replace(/ {2,}/g, ' ')}`;
    }
    if (instance !== undefined) {
      yield `    with ${instance}`;
    }
    previous = entry;
  }
}
