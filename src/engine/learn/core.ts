import { atomOf, negate, type Lit } from '../../base/literal.js';
import { falseLiteralOf, isBinaryReason, NO_REASON } from '../state/reason.js';
import type { State } from '../state/state.js';

/**
 * The assumptions that together make the failed one false, and that one too. Every decision on the
 * trail must be an assumption.
 */
export function findCore({ trail, clauses, constraints, marks }: State, failed: Lit): Lit[] {
  const { arena } = clauses;
  const core = [failed];
  const reached: Lit[] = [];

  function reach(falseLiteral: Lit): void {
    if (marks[falseLiteral] === 0 && trail.levelOf(atomOf(falseLiteral)) > 0) {
      marks[falseLiteral] = 1;
      reached.push(falseLiteral);
    }
  }

  reach(failed);
  for (const falseLiteral of reached) {
    const implied = negate(falseLiteral);
    const reason = constraints.explainedReason(atomOf(implied));
    if (reason === NO_REASON) {
      core.push(implied);
    } else if (isBinaryReason(reason)) {
      reach(falseLiteralOf(reason));
    } else {
      const end = reason + arena.size(reason);
      for (let slot = reason; slot < end; slot++) {
        if (arena.memory[slot] !== implied) {
          reach(arena.memory[slot]);
        }
      }
    }
  }
  for (const literal of reached) {
    marks[literal] = 0;
  }
  return core;
}
