import type { AnalysisEvent, TraceEvent, TrailEntry } from '../events.js';

/** The state of a search, rebuilt from its events. */
export class Replay {
  readonly trail: TrailEntry[] = [];
  /** The conflict at hand, if there is one, and its analysis so far. */
  analysis: AnalysisEvent[] = [];

  static of(events: Iterable<TraceEvent>): Replay {
    const replay = new Replay();
    for (const event of events) {
      replay.apply(event);
    }
    return replay;
  }

  apply(event: TraceEvent): void {
    switch (event.type) {
      case 'decide':
      case 'propagate':
      case 'entail':
      case 'pure':
      case 'flip':
      case 'extend':
        this.trail.push(event);
        break;
      case 'conflict':
      case 'explain':
      case 'minimize':
      case 'learn':
        this.analysis.push(event);
        break;
      case 'backjump':
      case 'backtrack':
      case 'restart':
        this.trail.length = this.trail.findLastIndex(({ level }) => level <= event.level) + 1;
        this.analysis = [];
        break;
    }
  }
}
