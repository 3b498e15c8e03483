import { IntVector } from '../../base/int-vector.js';
import {
  atomOf,
  negative,
  NO_ATOM,
  NO_LITERAL,
  positive,
  type Atom,
  type Lit,
} from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import type { Analysis } from '../learn/analysis.js';
import { NO_DOMAIN, type Domain } from '../state/domains.js';
import { overIndices } from '../state/passes.js';
import type { State } from '../state/state.js';
import { UNASSIGNED } from '../state/trail.js';
import { ActivityOrder } from './activity-order.js';
import { HistoryOrder } from './history-order.js';
import type { Order } from './order.js';
import { literalWithPhase, NO_PHASE, phaseOf, Phases } from './phases.js';
import { RecencyOrder } from './recency-order.js';
import { VariableOrder } from './variable-order.js';

/** Chooses the next decision: the user's prefix, or else an atom by the mode's order, and a value. */
export class Brancher {
  readonly phases: Phases;
  order: Order;
  stable = false;
  private readonly recency: RecencyOrder;
  private readonly byVariable: VariableOrder;
  /** The stable mode's order over atoms. */
  private readonly byScore: Order;
  private atomCount = 0;
  private readonly newAtoms = new IntVector();
  private restorations = 0;
  /** A copy, since the kernel takes over the arrays that it reads. */
  private readonly prefix = new IntVector();
  /** The prefix's earlier literals are all assigned. */
  private prefixCursor = 0;

  constructor(
    private readonly state: State,
    private readonly givenPrefix: IntVector,
  ) {
    this.phases = new Phases(state);
    this.byScore =
      state.options.order === 'chb' ? new HistoryOrder(state) : new ActivityOrder(state);
    this.byVariable = new VariableOrder(state);
    this.recency = new RecencyOrder(state);
    this.order = this.recency;
  }

  /** Takes in the atoms that are new or back since the last call. A seed but 0 shuffles new ones. */
  *addNewAtoms(): Work<void> {
    const { state, newAtoms } = this;
    const { atomCount, options, random, removals, kernel } = state;
    this.prefix.pushRange(this.givenPrefix.items, this.prefix.length, this.givenPrefix.length);
    if (this.restorations < removals.restorations) {
      this.restorations = removals.restorations;
      this.order.releaseAll();
    }
    newAtoms.clear();
    newAtoms.pushRun(this.atomCount, 1, atomCount - this.atomCount);
    this.atomCount = atomCount;
    if (options.seed !== 0) {
      random.shuffle(newAtoms.view());
    }
    if (kernel.isTrifle(newAtoms.length)) {
      this.addToOrders(0, newAtoms.length);
    } else {
      yield* overIndices(state, newAtoms.length, (from, to) =>
        kernel.run(this, this.addToOrders, from, to),
      );
    }
  }

  branchesOnVariables(): boolean {
    const order = this.state.options.order;
    return order === 'variable' || (order === 'auto' && this.byVariable.suits());
  }

  setStable(stable: boolean): void {
    this.stable = stable;
    const stableOrder = this.branchesOnVariables() ? this.byVariable : this.byScore;
    this.order = stable ? stableOrder : this.recency;
    this.order.releaseAll();
  }

  /** Favors the atoms of a conflict, while the trail still holds it. */
  noteConflict(analysis: Analysis): void {
    const { trail, options } = this.state;
    const order = this.order;
    if (this.stable) {
      this.phases.noteConflictFree(trail.endOfLevel(trail.level - 1));
    }
    if (order instanceof ActivityOrder || !this.stable) {
      analysis.involveReasons();
    }
    if (order instanceof ActivityOrder && options.tieBreaking) {
      order.breakTies(analysis.learned, analysis.glue);
    }
    order.bump(analysis.involved);
  }

  /** Undoes the levels above this one, remembering their values. */
  backtrack(level: number): void {
    const trail = this.state.trail;
    const kept = trail.endOfLevel(level);
    this.phases.save(kept);
    this.order.release(trail.literals, kept, trail.size);
    this.state.backtrack(level);
    this.prefixCursor = 0;
  }

  /** The literal to decide, or NO_LITERAL when everything is assigned. */
  pick(): Lit {
    const { trail, domains, atomCount, removals } = this.state;
    for (; this.prefixCursor < this.prefix.length; this.prefixCursor++) {
      if (trail.values[this.prefix.items[this.prefixCursor]] === UNASSIGNED) {
        return this.prefix.items[this.prefixCursor];
      }
    }
    const atom = trail.size + removals.count === atomCount ? NO_ATOM : this.order.best();
    if (atom === NO_ATOM) {
      return NO_LITERAL;
    }
    if (domains.count > 0) {
      const isValue = domains.domainOf(positive(atom)) !== NO_DOMAIN;
      const literal = isValue ? positive(atom) : negative(atom);
      const domain = domains.domainOf(literal);
      if (domain !== NO_DOMAIN) {
        return this.pickValue(domain, literal);
      }
    }
    return literalWithPhase(atom, this.phase(atom));
  }

  private addToOrders(from: number, to: number): void {
    for (let index = from; index < to; index++) {
      const atom = this.newAtoms.items[index];
      this.byScore.add(atom);
      this.byVariable.add(atom);
      this.recency.add(atom);
    }
  }

  /** The variable's remembered value if that is still possible, and else the most active one. */
  private pickValue(domain: Domain, mostActive: Lit): Lit {
    const lists = this.state.domains.values;
    const values = this.state.trail.values;
    const end = lists.end(domain);
    for (let index = lists.start(domain); index < end; index++) {
      const literal = lists.entries.items[index];
      if (values[literal] === UNASSIGNED && this.phase(atomOf(literal)) === phaseOf(literal)) {
        return literal;
      }
    }
    return mostActive;
  }

  private phase(atom: Atom): number {
    const target = this.stable ? this.phases.target.phases[atom] : NO_PHASE;
    return target === NO_PHASE ? this.phases.saved[atom] : target;
  }
}
