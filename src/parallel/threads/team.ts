import type { Budget } from '../../base/budget.js';
import type { Engine } from '../../engine/engine.js';
import {
  addStatistics,
  Statistics,
  statisticsSince,
  sumOfStatistics,
} from '../../engine/statistics.js';
import { toSnapshot } from '../../problem/snapshot.js';
import { diversified } from './diversify.js';
import type { Hand, Recruit } from './hand.js';
import { createRing, RingChannel, type Ring } from './rings.js';

/** The hands that work on what is left of one engine's problem, and the memory that they share. */
export class Team {
  readonly hands: Hand[] = [];
  private readonly rings: Ring[];
  /** How much of the hands' work the engine's statistics and the budget have been told of. */
  private counted = new Statistics();

  /** The engine must be between two solves. It shares what it has learned, and what it goes on to. */
  constructor(
    private readonly engine: Engine,
    size: number,
  ) {
    this.rings = Array.from({ length: size + 1 }, () => createRing());
    engine.share({ channel: new RingChannel(this.rings, 0) });
  }

  hire(recruits: readonly Pick<Recruit, 'brief'>[], visits?: Int32Array): void {
    const { engine, rings, hands } = this;
    const remainder = engine.remainder();
    const problem = toSnapshot(remainder.problem);
    const lemmas = toSnapshot(remainder.lemmas);
    for (const recruit of recruits) {
      const ownRing = hands.length + 1;
      const options = diversified(engine.options, ownRing);
      hands.push(recruit.brief({ problem, lemmas, options, rings, ownRing, visits }));
    }
  }

  /** Charges the budget with the hands' new conflicts. */
  account(budget: Budget): void {
    const total = sumOfStatistics(this.hands.map((hand) => hand.statistics));
    const spent = statisticsSince(this.counted, total);
    this.counted = total;
    addStatistics(this.engine.crewStatistics, spent);
    budget.conflictsLeft -= spent.conflicts;
    if (budget.conflictsLeft < 0) {
      budget.stop('conflict-limit');
    }
  }

  disband(): void {
    this.engine.stopSharing();
  }
}
