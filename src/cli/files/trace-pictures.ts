import { resolve } from 'node:path';
import type { OutputFile } from '../../node/output-file.js';
import type { TraceEvent } from '../../trace/events.js';
import { drawImplications } from '../../trace/pictures/implication-graph.js';
import { Replay } from '../../trace/pictures/replay.js';
import { SearchTree } from '../../trace/pictures/search-tree.js';
import type { PictureFlags } from '../flags/trace.js';
import { refuse, warn } from '../terminal/diagnostics.js';
import { openSideFile } from './side-file.js';

const PICTURES = [
  { key: 'dot', flag: '--dot', subject: 'graph', isSvg: false },
  { key: 'svg', flag: '--svg', subject: 'graph', isSvg: true },
  { key: 'treeDot', flag: '--tree-dot', subject: 'tree', isSvg: false },
  { key: 'treeSvg', flag: '--tree-svg', subject: 'tree', isSvg: true },
] as const;

/** Follows a trace, and writes the pictures that the flags ask for. */
export class TracePictures {
  private readonly files = new Map<(typeof PICTURES)[number], OutputFile>();
  /** It stands still once the chosen conflict has been analyzed. */
  private readonly replay = new Replay();
  private readonly tree = new SearchTree();
  private readonly chosenConflict: number;
  private conflictCount = 0;
  private isReplayDone = false;

  constructor(private readonly flags: PictureFlags) {
    this.chosenConflict = flags.drawConflict ?? 1;
    if (this.chosenConflict === 0) {
      refuse('--draw-conflict counts conflicts from 1');
    }
    if (flags.drawConflict !== undefined && (flags.dot ?? flags.svg) === undefined) {
      refuse('--draw-conflict needs --dot FILE or --svg FILE');
    }
  }

  open(inputPath: string): void {
    const taken = new Set<string>();
    for (const picture of PICTURES) {
      const { key, flag } = picture;
      const path = this.flags[key];
      if (path === undefined) {
        continue;
      }
      if (taken.has(resolve(path))) {
        refuse(`${flag} would overwrite another picture in ${path}`);
      }
      taken.add(resolve(path));
      this.files.set(picture, openSideFile(path, flag, inputPath));
    }
  }

  observe(event: TraceEvent): void {
    if (this.files.size === 0) {
      return;
    }
    this.tree.apply(event);
    this.conflictCount += Number(event.type === 'conflict');
    const isReturn = event.type === 'backjump' || event.type === 'backtrack';
    this.isReplayDone ||= isReturn && this.conflictCount === this.chosenConflict;
    if (!this.isReplayDone) {
      this.replay.apply(event);
    }
  }

  async write(): Promise<void> {
    const { drawConflict = 0 } = this.flags;
    if (drawConflict > this.conflictCount) {
      warn({
        message: `there was no conflict ${drawConflict}, so the graph shows the end of the search`,
      });
    }
    for (const [{ subject, isSvg }, file] of this.files) {
      const dot = subject === 'graph' ? drawImplications(this.replay) : this.tree.draw();
      file.write(Buffer.from(isSvg ? await renderSvg(dot) : dot));
      file.commit();
    }
  }

  discard(): void {
    this.files.forEach((file) => file.discard());
  }
}

/** Graphviz is large, and loaded only for this. */
async function renderSvg(dot: string): Promise<string> {
  const { instance } = await import('@viz-js/viz');
  return (await instance()).renderString(dot, { format: 'svg' });
}
