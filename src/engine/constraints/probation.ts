import type { Float } from '../../base/float.js';
import type { Statistics } from '../statistics.js';

/** The first verdict comes after this many conflicts, and each later one after twice as many. */
const FIRST_PERIOD = 500;
const LONGEST_PERIOD = 32_000;
/** Even a propagator that costs nothing keeps atoms from being eliminated. */
const MIN_USES_PER_CONFLICT = 0.05;
/** A propagator that the average conflict rests on is worth any effort. */
const VITAL_USES_PER_CONFLICT = 1;
/** What a use is taken to save, as a share of the rest of the effort for a conflict. */
const WORTH_OF_USE = 2;

/** Judges whether an optional propagator pays, by how often conflict analysis uses what it found. */
export class Probation {
  private period = FIRST_PERIOD;
  private uses = 0;
  private ownTicks: Float = 0;
  private ticksAtStart: Float;
  private conflictsAtStart: Float;

  constructor(private readonly statistics: Statistics) {
    this.ticksAtStart = statistics.ticks;
    this.conflictsAtStart = statistics.conflicts;
  }

  noteUse(): void {
    this.uses++;
  }

  /** Notes what the propagator has just spent, and gives whether it may go on. */
  allows(spent: number): boolean {
    const { ticks, conflicts } = this.statistics;
    this.ownTicks += spent;
    if (conflicts - this.conflictsAtStart < this.period) {
      return true;
    }
    const usesPerConflict = this.uses / (conflicts - this.conflictsAtStart);
    const otherTicks = ticks - this.ticksAtStart - this.ownTicks;
    const isCheapEnough = usesPerConflict * WORTH_OF_USE * otherTicks >= this.ownTicks;
    const pays =
      usesPerConflict >= VITAL_USES_PER_CONFLICT ||
      (usesPerConflict >= MIN_USES_PER_CONFLICT && isCheapEnough);
    this.period = Math.min(2 * this.period, LONGEST_PERIOD);
    this.uses = 0;
    this.ownTicks = 0;
    this.ticksAtStart = ticks;
    this.conflictsAtStart = conflicts;
    return pays;
  }
}
