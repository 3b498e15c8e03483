import type { Budget } from '../../base/budget.js';
import type { Float } from '../../base/float.js';
import type { Work } from '../../base/work.js';
import type { Brancher } from '../branch/brancher.js';
import { NEGATIVE, NO_PHASE, POSITIVE } from '../branch/phases.js';
import type { State } from '../state/state.js';
import { OpenClauses, openClausesSize } from '../walk/open-clauses.js';
import { Walk } from '../walk/walk.js';

const CYCLE = ['walk', 'best', 'negative', 'walk', 'best', 'positive'] as const;

/** A walk may spend this share of the effort since the last one. */
const WALK_SHARE = 0.1;
/** Setting a walk up must have been earned too. */
const SEARCH_TICKS_PER_LITERAL = 4;
/** Each broken clause divides a move's odds by one of these. Walks take them in turn. */
const BOOLEAN_BASES = [2.5, 3.7, 2, 5.4];
const DOMAIN_BASES = [30, 100, 10];

/** Now and then replaces the saved values, to move the stable mode elsewhere (Biere 2018). */
export class Rephasing {
  private dueAt: Float;
  private ticksAfterWalk = 0;

  constructor(
    private readonly state: State,
    private readonly brancher: Brancher,
  ) {
    this.dueAt = state.options.rephaseInterval || Infinity;
  }

  isDue(): boolean {
    return this.brancher.stable && this.state.statistics.conflicts >= this.dueAt;
  }

  /** The trail must be at the root, and propagated. */
  *rephase(budget: Budget): Work<void> {
    const { statistics, options } = this.state;
    const { phases } = this.brancher;
    const kind = CYCLE[statistics.rephasings++ % CYCLE.length];
    if (kind === 'best' || kind === 'walk') {
      this.restoreBest();
      phases.best.length = 0;
    } else {
      phases.saved.fill(kind === 'positive' ? POSITIVE : NEGATIVE);
    }
    if (kind === 'walk' && options.walk) {
      yield* this.walk(budget);
    }
    phases.target.phases.set(phases.saved);
    phases.target.length = 0;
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

  private *walk(budget: Budget): Work<void> {
    const { statistics, domains } = this.state;
    const searchTicks = statistics.ticks - this.ticksAfterWalk;
    if (searchTicks < SEARCH_TICKS_PER_LITERAL * openClausesSize(this.state)) {
      return;
    }
    const bases = domains.count > 0 ? DOMAIN_BASES : BOOLEAN_BASES;
    const base = bases[statistics.walks++ % bases.length];
    const clauses = yield* new OpenClauses(this.state).list();
    const walk = new Walk(this.state, this.brancher.phases, clauses, base);
    yield* walk.run(this.state.effort(budget, WALK_SHARE * searchTicks));
    this.ticksAfterWalk = statistics.ticks;
  }
}
