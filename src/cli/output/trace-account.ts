import { describeEvent } from '../../trace/describe.js';
import type { TraceEvent, TraceResult } from '../../trace/events.js';
import type { OutputFlags } from '../flags/common.js';
import { asLines, harmless } from '../terminal/harmless.js';
import { print } from '../terminal/streams.js';
import type { Found } from './answer.js';
import { valueLines } from './plain.js';
import { remarks, STOP_NOTES } from './remarks.js';

/** Deeper levels are indented no further, so that a line still fits. */
const DEEPEST_INDENT = 12;
const HEADLINES = { sat: 'satisfiable', unsat: 'unsatisfiable', unknown: 'unknown' };

/** Prints a trace as it goes, for people or as one JSON object: a long one would not fit in memory. */
export class TraceAccount {
  /** Whether standard output still has a reader. */
  isRead = true;
  private pieces: string[] = [];
  private eventCount = 0;
  private level = 0;

  constructor(private readonly flags: OutputFlags) {}

  add(event: TraceEvent): void {
    if (this.flags.quiet) {
      return;
    }
    if (this.flags.json) {
      this.pieces.push(this.eventCount++ === 0 ? '{"events":[' : ',', JSON.stringify(event));
      return;
    }
    if ('level' in event && event.type !== 'learn') {
      this.level = event.level;
    }
    // A decision stands to the left of what follows from it.
    const depth = Math.min(this.level - Number(event.type === 'decide'), DEEPEST_INDENT);
    this.pieces.push(`${'  '.repeat(depth)}${harmless(describeEvent(event))}\n`);
  }

  flush(): void {
    this.isRead &&= print(this.pieces);
    this.pieces = [];
  }

  end(result: TraceResult, found?: Found): void {
    if (this.flags.json) {
      this.pieces.push(this.jsonEnding(result));
    } else {
      this.pieces = [...this.pieces, ...asLines(this.lastLines(result, found))];
    }
    this.flush();
  }

  private jsonEnding({ stats, ...result }: TraceResult): string {
    const members = JSON.stringify({ ...result, type: undefined, stats }).slice(1);
    if (this.flags.quiet) {
      return `{${members}\n`;
    }
    return `${this.eventCount === 0 ? '{"events":[' : ''}],${members}\n`;
  }

  private lastLines(result: TraceResult, found: Found | undefined): string[] {
    const { seconds, ...statistics } = result.stats;
    const notes = result.status === 'unknown' ? [STOP_NOTES[result.reason]] : [];
    return [
      HEADLINES[result.status],
      ...(found ? valueLines(found) : []),
      ...remarks(notes, { statistics, seconds }, this.flags),
    ];
  }
}
