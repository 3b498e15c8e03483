import type { Brancher } from '../branch/brancher.js';
import { NEGATIVE, NO_PHASE, POSITIVE } from '../branch/phases.js';
import type { State } from '../state/state.js';

const CYCLE = ['best', 'negative', 'best', 'positive'] as const;

/** Now and then replaces the saved values, to move the stable mode elsewhere (Biere 2018). */
export class Rephasing {
  private dueAt: number;

  constructor(
    private readonly state: State,
    private readonly brancher: Brancher,
  ) {
    this.dueAt = state.options.rephaseInterval;
  }

  isDue(): boolean {
    return this.brancher.stable && this.dueAt > 0 && this.state.statistics.conflicts >= this.dueAt;
  }

  /** The trail must be at the root. */
  rephase(): void {
    const { statistics, options } = this.state;
    const { saved, target, best } = this.brancher.phases;
    const kind = CYCLE[statistics.rephasings++ % CYCLE.length];
    if (kind === 'best') {
      this.restoreBest();
      best.length = 0;
    } else {
      saved.fill(kind === 'positive' ? POSITIVE : NEGATIVE);
    }
    target.phases.set(saved);
    target.length = 0;
    this.dueAt = statistics.conflicts + options.rephaseInterval * (statistics.rephasings + 1);
  }

  private restoreBest(): void {
    const { saved, best } = this.brancher.phases;
    for (let atom = 0; atom < this.state.atomCount; atom++) {
      if (best.phases[atom] !== NO_PHASE) {
        saved[atom] = best.phases[atom];
      }
    }
  }
}
