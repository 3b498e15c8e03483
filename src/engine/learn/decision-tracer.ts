import { IntVector } from '../../base/int-vector.js';
import { atomOf, negate, type Lit } from '../../base/literal.js';
import { falseLiteralOf, isBinaryReason, NO_REASON, type Reason } from '../state/reason.js';
import type { State } from '../state/state.js';

/** Traces a literal's falsity, or a conflict, back to the decisions that it rests on. */
export class DecisionTracer {
  /** The result: true literals, each a decision. */
  readonly decisions = new IntVector();
  private readonly reached = new IntVector();

  constructor(private readonly state: State) {}

  traceFalse(literal: Lit): void {
    this.reach(literal);
    this.trace();
  }

  traceConflict(): void {
    const { trail, constraints } = this.state;
    constraints.explainConflict();
    if (isBinaryReason(trail.conflictReason)) {
      this.reach(trail.conflictLiteral);
    }
    this.reachReason(trail.conflictReason);
    this.trace();
  }

  private trace(): void {
    const { reached, decisions } = this;
    const { constraints, marks } = this.state;
    decisions.clear();
    for (let next = 0; next < reached.length; next++) {
      const literal = reached.items[next];
      const reason = constraints.explainedReason(atomOf(literal));
      if (reason === NO_REASON) {
        decisions.push(negate(literal));
      } else {
        this.reachReason(reason);
      }
    }
    while (reached.length > 0) {
      const literal = reached.pop();
      marks[literal] = 0;
      marks[negate(literal)] = 0;
    }
  }

  private reachReason(reason: Reason): void {
    if (isBinaryReason(reason)) {
      this.reach(falseLiteralOf(reason));
      return;
    }
    const arena = this.state.clauses.arena;
    const end = reason + arena.size(reason);
    for (let slot = reason; slot < end; slot++) {
      this.reach(arena.memory[slot]);
    }
  }

  /** Marks both literals of the atom, since a reason holds the true one. */
  private reach(literal: Lit): void {
    const { marks, trail } = this.state;
    if (marks[literal] === 0 && trail.levelOf(atomOf(literal)) > 0) {
      marks[literal] = 1;
      marks[negate(literal)] = 1;
      this.reached.push(literal);
    }
  }
}
