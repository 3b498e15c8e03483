import { resized } from '../../base/arrays.js';
import type { Effort } from '../../base/effort.js';
import type { Growable } from '../../base/growable.js';
import { negate, type Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import type { Propagation } from '../propagate/propagation.js';
import type { State } from '../state/state.js';
import { UNASSIGNED } from '../state/trail.js';
import type { Root } from './root.js';

/** Failed-literal probing: a literal whose propagation ends in a conflict is false. */
export class Probing implements Growable {
  /** Where the last pass stopped. */
  private next: Lit = 0;
  private untried = 0;
  /** By literal, one more than the number of facts when a harmless probe last implied it. */
  private clearedAt = new Int32Array(0);

  constructor(
    private readonly state: State,
    private readonly propagation: Propagation,
    private readonly root: Root,
  ) {
    state.register(this);
  }

  grow(atomCapacity: number): void {
    this.clearedAt = resized(this.clearedAt, 2 * atomCapacity);
  }

  *run(effort: Effort): Work<void> {
    this.untried = 2 * this.state.atomCount;
    while (this.state.kernel.run(this, this.probeSome, effort)) {
      yield;
    }
  }

  /** Gives true when it pauses. */
  private probeSome(effort: Effort): boolean {
    while (this.untried > 0 && !effort.isSpent && !this.state.refuted) {
      this.untried--;
      this.next = (this.next + 1) % (2 * this.state.atomCount);
      if (this.isWorthProbing(this.next)) {
        this.probe(this.next);
      }
      if (effort.takePause()) {
        return true;
      }
    }
    return false;
  }

  /** One that a binary clause implies is covered by the literal that implies it. */
  private isWorthProbing(literal: Lit): boolean {
    const { trail, clauses } = this.state;
    return (
      trail.values[literal] === UNASSIGNED &&
      this.clearedAt[literal] !== trail.size + 1 &&
      clauses.binaries.size(negate(literal)) > 0 &&
      clauses.binaries.size(literal) === 0
    );
  }

  private probe(literal: Lit): void {
    const { trail, proof, statistics } = this.state;
    const facts = trail.size;
    trail.decide(literal);
    const consistent = this.propagation.run();
    for (let position = facts; consistent && position < trail.size; position++) {
      this.clearedAt[trail.literals[position]] = facts + 1;
    }
    this.state.backtrack(0);
    if (!consistent) {
      statistics.failedLiterals++;
      proof.addUnit(negate(literal));
      this.state.addFact(negate(literal));
      this.root.settle();
    }
  }
}
