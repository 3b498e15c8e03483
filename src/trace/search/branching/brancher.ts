import type { Lit } from '../../../base/literal.js';

export interface Brancher {
  /** An open literal. It is asked only while some clause is unsatisfied, and none is unit. */
  choose(): Lit;
  /** Hears of each falsified clause, by its index, and what was learned from it, or else itself. */
  onConflict?(clause: number, lesson: readonly Lit[]): void;
}
