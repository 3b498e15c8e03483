import type { Budget } from '../../base/budget.js';
import { InternalError } from '../../base/errors.js';
import { forEachPaced } from '../../base/pacing.js';
import { unlessStopped, type Work } from '../../base/work.js';
import type { FormulaRef } from '../../problem/formulas.js';
import type { Assignment } from '../../problem/variables.js';
import type { Part } from '../origins/given.js';
import { readConstraints, type Document } from '../origins/read-constraints.js';
import type { Reasoner } from '../solve/reasoner.js';
import type { Outcome } from '../solve/session.js';
import { Rotation } from './rotation.js';
import type { Suspect } from './suspects.js';
import { Trials } from './trials.js';

export type ConflictOutcome =
  | Exclude<Outcome, { status: 'unsat' }>
  /** The conflict is minimal unless the budget stopped. It is in the order of the input. */
  | { readonly status: 'unsat'; readonly conflict: Suspect[]; readonly minimal: boolean };

/** Finds constraints and assumptions that have no model together, and have one without any one. */
export function* findConflict(
  reasoner: Reasoner,
  assumed: readonly FormulaRef[],
  document: Document | undefined,
  budget: Budget,
): Work<ConflictOutcome> {
  const outcome = yield* reasoner.solve(assumed, budget);
  if (outcome.status !== 'unsat') {
    return outcome;
  }
  const { problem, statements } = reasoner.specification;
  const read = yield* unlessStopped(readConstraints(problem, reasoner.given, document), budget);
  if (read === undefined) {
    return { status: 'unknown', reason: budget.stopReason! };
  }
  const parts: Part[] = [];
  const suspects = ([] as Suspect[]).concat(
    read.written,
    statements.map((origin) => ({ formula: origin.formula, parts, origin })),
    outcome.core.map((formula) => ({ formula, parts })),
  );
  yield;
  const trials = new Trials(reasoner, suspects, read.definitions, budget);
  yield* trials.load();
  const shrinking = new Shrinking(reasoner, suspects, trials, budget);
  const minimal = yield* shrinking.run();
  return { status: 'unsat', conflict: shrinking.conflict, minimal };
}

/** Deletion. The needed suspects and the open ones conflict at all times. */
class Shrinking {
  private readonly needed = new Set<number>();
  private open: number[];
  private rotation: Rotation | undefined;

  constructor(
    private readonly reasoner: Reasoner,
    private readonly suspects: readonly Suspect[],
    private readonly trials: Trials,
    private readonly budget: Budget,
  ) {
    this.open = suspects.map((_, index) => index);
  }

  get conflict(): Suspect[] {
    const numbers = Int32Array.from(this.open.concat([...this.needed])).sort();
    return Array.from(numbers, (suspect) => this.suspects[suspect]);
  }

  /** Says whether it came to the end. The first trial leaves nothing out, for the sake of its core. */
  *run(): Work<boolean> {
    let leftOut = 0;
    while (this.open.length > 0 && !this.budget.stopped) {
      leftOut = Math.min(leftOut, this.open.length);
      const rest = this.open.slice(0, this.open.length - leftOut);
      const finding = yield* this.trials.run(rest, leftOut === 1 ? this.open.at(-1) : undefined);
      if (finding.status === 'unsat') {
        yield* this.narrowTo(finding.blamed ?? rest);
        // Without cores to trim by, bolder and bolder steps do that work.
        leftOut = finding.blamed ? 1 : Math.max(1, 2 * leftOut);
      } else if (finding.status === 'sat' && leftOut > 1) {
        leftOut >>= 1;
      } else if (finding.status === 'sat') {
        yield* this.keepLast(finding.assignment, leftOut);
      }
      yield;
    }
    return this.open.length === 0;
  }

  private *narrowTo(remaining: readonly number[]): Work<void> {
    let next = 0;
    yield* forEachPaced(this.open, (suspect) => {
      if (suspect === remaining[next]) {
        next++;
      } else {
        this.trials.dismiss(suspect);
        this.rotation?.dismiss(suspect);
      }
    });
    this.open = [...remaining];
  }

  /** The assignment meets all suspects but the last open one. */
  private *keepLast(assignment: Assignment, leftOut: number): Work<void> {
    if (leftOut === 0) {
      throw new InternalError('constraints that were refuted have a model');
    }
    const { needed } = this;
    if (this.rotation === undefined) {
      this.rotation = new Rotation(this.reasoner, this.budget);
      yield* this.rotation.load(this.suspects, this.open);
    }
    const last = this.open.at(-1)!;
    needed.add(last);
    yield* this.rotation.run(last, assignment, needed);
    const stillOpen: number[] = [];
    yield* forEachPaced(this.open, (suspect) =>
      needed.has(suspect) ? this.trials.keep(suspect) : stillOpen.push(suspect),
    );
    this.open = stillOpen;
  }
}
