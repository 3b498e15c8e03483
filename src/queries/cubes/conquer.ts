import { Budget } from '../../base/budget.js';
import type { Work } from '../../base/work.js';
import type { Engine, Outcome } from '../../engine/engine.js';
import type { Cube, Splitter } from './splitter.js';

/**
 * A model, which nobody has checked yet; a refutation, whose core is the part of the cube to blame;
 * a stop of the budget; or two or more cubes that hold all this one's models between them.
 */
export type Conquest = Outcome | { readonly status: 'split'; readonly cubes: Cube[] };

export interface Allowance {
  /** Spent on a cube before it is split. */
  readonly conflicts: number;
  /** About how many cubes it is then split into. */
  readonly parts: number;
}

/** Solves the cube, or splits it if it outlasts the allowance. The engine keeps what it learns. */
export function* conquer(
  engine: Engine,
  splitter: Splitter,
  cube: Cube,
  { conflicts, parts }: Allowance,
  budget: Budget,
): Work<Conquest> {
  for (let allowed = conflicts; ; allowed = 2 * allowed + 1) {
    const outcome = yield* searchCube(engine, cube, allowed, budget);
    if (outcome !== undefined) {
      return outcome;
    }
    const { open } = yield* splitter.split(cube, parts, budget);
    if (open.length === 0) {
      return { status: 'unsat', core: [...cube] };
    }
    if (open.length > 1) {
      return { status: 'split', cubes: open };
    }
  }
}

/** Gives undefined if the cube outlasts the conflicts, which count against the budget too. */
export function* searchCube(
  engine: Engine,
  cube: Cube,
  conflicts: number,
  budget: Budget,
): Work<Outcome | undefined> {
  const conflictLimit = Math.min(conflicts, budget.conflictsLeft);
  const slice = new Budget({ conflictLimit });
  const before = engine.statistics.conflicts;
  const search = engine.solve([], slice, cube);
  for (;;) {
    if (budget.stopReason !== undefined) {
      slice.stop(budget.stopReason);
    }
    const step = search.next();
    if (step.done) {
      budget.conflictsLeft -= engine.statistics.conflicts - before;
      if (step.value.status !== 'unknown') {
        return step.value;
      }
      if (budget.conflictsLeft <= 0) {
        budget.stop('conflict-limit');
      }
      return budget.stopReason && { status: 'unknown', reason: budget.stopReason };
    }
    yield;
  }
}
