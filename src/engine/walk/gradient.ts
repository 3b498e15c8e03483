import type { Effort } from '../../base/effort.js';
import type { IntLists } from '../../base/int-lists.js';
import { atomOf, isNegative } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import { NEGATIVE, POSITIVE, type Phases } from '../branch/phases.js';
import type { State } from '../state/state.js';
import { OpenClauses } from './open-clauses.js';

const STEPS = 2000;
const STEP_SIZE = 0.001;
const NOISE = 0.01;
/** Keeps every falsity above 0, so that it can be divided out of a product. */
const MARGIN = 1e-6;

/**
 * Guesses phases by gradient descent (Pisanov 2012). Each atom is a number between 0 and 1, and a
 * clause costs the product of its literals' falsities. The root must be propagated.
 */
export function* descendToPhases(state: State, phases: Phases, effort: Effort): Work<void> {
  const clauses = yield* new OpenClauses(state).list();
  const truths = new Float64Array(state.atomCount).map(
    () => 0.5 + NOISE * (state.random.fraction() - 0.5),
  );
  const slopes = new Float64Array(state.atomCount);
  for (let step = 0; step < STEPS && !effort.isSpent; step++) {
    measureSlopes(clauses, truths, slopes);
    for (let atom = 0; atom < truths.length; atom++) {
      const moved = truths[atom] - STEP_SIZE * slopes[atom];
      truths[atom] = Math.min(1 - MARGIN, Math.max(MARGIN, moved));
    }
    effort.spend((truths.length + clauses.entries.length) >> 2);
    if (effort.takePause()) {
      yield;
    }
  }
  truths.forEach((truth, atom) => (phases.saved[atom] = truth > 0.5 ? POSITIVE : NEGATIVE));
}

function measureSlopes(clauses: IntLists, truths: Float64Array, slopes: Float64Array): void {
  const literals = clauses.entries.items;
  slopes.fill(0);
  for (let clause = 0; clause < clauses.count; clause++) {
    const start = clauses.start(clause);
    const end = clauses.end(clause);
    let cost = 1;
    for (let index = start; index < end; index++) {
      const truth = truths[atomOf(literals[index])];
      cost *= isNegative(literals[index]) ? truth : 1 - truth;
    }
    for (let index = start; index < end; index++) {
      const atom = atomOf(literals[index]);
      slopes[atom] += cost / (isNegative(literals[index]) ? truths[atom] : truths[atom] - 1);
    }
  }
}
