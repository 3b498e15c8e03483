import { now, type StopReason } from '../../base/budget.js';
import type { Work } from '../../base/work.js';
import { Enumeration } from '../../queries/explore/enumeration.js';
import type { ProjectionFlags } from '../flags/questions.js';
import type { Found } from '../output/answer.js';
import { modelMembers } from '../output/json.js';
import { valueLines } from '../output/plain.js';
import { STOP_NOTES } from '../output/remarks.js';
import type { Reply } from '../output/reply.js';
import { inquire, type Inquiry } from '../search/inquiry.js';
import { scopeOf } from '../search/projection.js';
import { asLines } from '../terminal/harmless.js';
import { print } from '../terminal/streams.js';

const MOST_HELD_CHARACTERS = 1 << 16;
const MOST_HELD_SECONDS = 0.05;

/** Runs `fdsat models`, and gives its exit code. */
export function models(path: string, flags: ProjectionFlags): Promise<number> {
  const ask = (inquiry: Inquiry): Promise<Reply> => {
    const stream = new ModelStream(inquiry, flags);
    return inquiry.run.finish(stream.run(), () => `${stream.count} solutions`);
  };
  return inquire(path, flags, { ask, stopped });
}

function stopped(reason: StopReason): Reply {
  const notes = [`${STOP_NOTES[reason]}; there may be more solutions`];
  return { lines: [], notes, isStopped: true };
}

/** Prints models in batches. Writing blocks, so a slow reader slows the search and fills no memory. */
class ModelStream {
  count = 0;
  private held = '';
  private nextFlush = 0;
  private hasReader = true;

  constructor(
    private readonly inquiry: Inquiry,
    private readonly flags: ProjectionFlags,
  ) {}

  *run(): Work<Reply> {
    const listing = this.list();
    let step = listing.next();
    for (; !step.done; step = listing.next()) {
      if (this.held.length >= MOST_HELD_CHARACTERS || now() >= this.nextFlush) {
        this.flush();
      }
      yield;
    }
    this.flush();
    return this.hasReader ? step.value : { lines: [] };
  }

  private *list(): Work<Reply> {
    const { source, reasoner, run } = this.inquiry;
    const { json, over, limit = Infinity } = this.flags;
    const scope = scopeOf(this.inquiry, over, source.projection);
    const enumeration = new Enumeration(reasoner, scope);
    while (this.count < limit) {
      const outcome = yield* enumeration.next(run.budget);
      if (outcome.status === 'unknown') {
        return stopped(outcome.reason);
      }
      if (outcome.status === 'unsat') {
        return { lines: this.count === 0 && !json ? ['unsatisfiable'] : [] };
      }
      this.count++;
      this.hold({ ...outcome, specification: source.specification, over: scope.over });
      yield;
    }
    return { lines: [] };
  }

  private hold(found: Found): void {
    if (this.flags.json) {
      this.held += `{${[...modelMembers(found)].join('')}}\n`;
      return;
    }
    this.held += `${this.count > 1 ? '\n' : ''}solution ${this.count}\n`;
    for (const line of asLines(valueLines(found))) {
      this.held += line;
    }
  }

  private flush(): void {
    const { run } = this.inquiry;
    if (this.held !== '' && this.hasReader) {
      run.eraseProgress();
      this.hasReader = print([this.held]);
    }
    if (!this.hasReader) {
      run.budget.stop('interrupted');
    }
    this.held = '';
    this.nextFlush = now() + MOST_HELD_SECONDS;
  }
}
