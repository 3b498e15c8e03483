import { InternalError } from '../../base/errors.js';
import type { Lit } from '../../base/literal.js';
import { repeatPaced } from '../../base/pacing.js';
import type { Work } from '../../base/work.js';
import type { Brancher } from '../branch/brancher.js';
import { DecisionTracer } from '../learn/decision-tracer.js';
import type { Propagation } from '../propagate/propagation.js';
import type { State } from '../state/state.js';
import { FALSE, TRUE } from '../state/trail.js';

/** The literals that one question takes for granted. They fill the lowest levels, one each. */
export class Assumptions {
  private literals: Lit[] = [];
  private readonly tracer: DecisionTracer;

  constructor(
    private readonly state: State,
    private readonly brancher: Brancher,
    private readonly propagation: Propagation,
  ) {
    this.tracer = new DecisionTracer(state);
  }

  get count(): number {
    return this.literals.length;
  }

  /** The trail keeps the levels of those that the old and the new ones both begin with. */
  replace(literals: Lit[]): void {
    let shared = 0;
    while (shared < literals.length && literals[shared] === this.literals.at(shared)) {
      shared++;
    }
    this.brancher.backtrack(shared);
    this.literals = literals;
  }

  /** Gives the next one its level. False if it cannot hold. */
  assumeNext(): boolean {
    const trail = this.state.trail;
    const literal = this.literals[trail.level];
    const value = trail.values[literal];
    if (value === FALSE) {
      return false;
    }
    if (value === TRUE) {
      trail.openLevel();
    } else {
      trail.decide(literal);
    }
    return true;
  }

  /** The next one, which is false, and those that make it so. */
  traceCore(): Lit[] {
    const literal = this.literals[this.state.trail.level];
    this.tracer.traceFalse(literal);
    return [literal, ...this.tracer.decisions.view()];
  }

  /** Assumes enough of these literals of the model to force the rest, and gives those. */
  *extend(wanted: readonly Lit[]): Work<Lit[]> {
    const before = this.count;
    this.adoptDecisionsAmong(wanted);
    this.brancher.backtrack(this.count);
    yield* repeatPaced(wanted.length, (index) => this.assumeUnlessForced(wanted[index]));
    return this.literals.slice(before);
  }

  /** The decisions that found the model serve for as long as they are wanted. */
  private adoptDecisionsAmong(wanted: readonly Lit[]): void {
    const { trail, marks } = this.state;
    wanted.forEach((literal) => (marks[literal] = 1));
    while (this.count < trail.level && marks[trail.decisionAbove(this.count)] === 1) {
      this.literals.push(trail.decisionAbove(this.count));
    }
    wanted.forEach((literal) => (marks[literal] = 0));
  }

  private assumeUnlessForced(literal: Lit): void {
    if (this.state.trail.values[literal] !== TRUE) {
      this.literals.push(literal);
      if (!this.assumeNext() || !this.propagation.run()) {
        throw new InternalError("a model's own literals led to a conflict");
      }
    }
  }
}
