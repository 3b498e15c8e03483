import type { Effort } from '../../base/effort.js';

/** A small part of an effort, which grows with each find. A search that finds nothing ends early. */
export class Credit {
  constructor(
    private readonly effort: Effort,
    private ticks: number,
  ) {}

  get isSpent(): boolean {
    return this.ticks <= 0 || this.effort.isSpent;
  }

  spend(ticks: number): void {
    this.ticks -= ticks;
    this.effort.spend(ticks);
  }

  earn(ticks: number): void {
    this.ticks += ticks;
  }
}
