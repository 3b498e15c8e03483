import { Tiers } from '../learn/tiers.js';
import type { ClauseRef } from '../state/clause-arena.js';
import type { Exchange } from './exchange.js';

/** Tells the exchange, if there is one, which learned clauses prove useful. */
export class ReportingTiers extends Tiers {
  exchange: Exchange | undefined = undefined;

  override noteUse(clause: ClauseRef): void {
    super.noteUse(clause);
    this.exchange?.noteUse(clause);
  }
}
