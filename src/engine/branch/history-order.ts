import { resized } from '../../base/arrays.js';
import type { Float } from '../../base/float.js';
import type { Growable } from '../../base/growable.js';
import type { IntVector } from '../../base/int-vector.js';
import { atomOf, type Atom } from '../../base/literal.js';
import type { State } from '../state/state.js';
import { HeapOrder } from './heap-order.js';

const FIRST_STEP = 0.4;
const LAST_STEP = 0.06;
const STEP_DECREASE = 1e-6;
const CONFLICT_REWARD = 1;
const QUIET_REWARD = 0.9;

/**
 * Conflict history-based branching, CHB (Liang and others 2016): an atom is rewarded whenever it is
 * assigned, by more the more recently it was in a conflict.
 */
export class HistoryOrder extends HeapOrder implements Growable {
  private lastConflicts = new Float64Array(0);
  private conflicts: Float = 0;
  /** The trail's earlier literals have had their reward. */
  private rewarded = 0;

  constructor(state: State) {
    super(state);
    state.register(this);
  }

  grow(atomCapacity: number): void {
    this.lastConflicts = resized(this.lastConflicts, atomCapacity);
  }

  bump(atoms: IntVector): void {
    this.reward(CONFLICT_REWARD);
    this.conflicts++;
    for (let index = 0; index < atoms.length; index++) {
      this.lastConflicts[atoms.items[index]] = this.conflicts;
    }
  }

  override release(literals: Int32Array, start: number, end: number): void {
    this.rewarded = Math.min(this.rewarded, start);
    super.release(literals, start, end);
  }

  override best(): Atom {
    this.reward(QUIET_REWARD);
    return super.best();
  }

  private reward(fullReward: Float): void {
    const { heap, trail } = this;
    const step = Math.max(LAST_STEP, FIRST_STEP - STEP_DECREASE * this.conflicts);
    for (let position = this.rewarded; position < trail.size; position++) {
      const atom = atomOf(trail.literals[position]);
      const reward = fullReward / (this.conflicts - this.lastConflicts[atom] + 1);
      heap.setScore(atom, (1 - step) * heap.score(atom) + step * reward);
    }
    this.rewarded = trail.size;
  }
}
