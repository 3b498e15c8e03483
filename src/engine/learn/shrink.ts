import { IntVector } from '../../base/int-vector.js';
import { atomOf, negate, NO_LITERAL, type Atom, type Lit } from '../../base/literal.js';
import { IntSorter } from '../../base/sort.js';
import type { ClauseArena } from '../state/clause-arena.js';
import type { Constraints } from '../state/constraints.js';
import { falseLiteralOf, isBinaryReason } from '../state/reason.js';
import type { State } from '../state/state.js';
import type { Trail } from '../state/trail.js';
import { ON_PATH, type AnalysisMarks } from './marks.js';
import { Minimizer } from './minimize.js';

/**
 * Shortens a learned clause level by level. The literals of a level give way to their own unique
 * implication point where that adds no other literal (Fleury and Biere 2021); otherwise they are
 * minimized one by one.
 */
export class Shrinker {
  private readonly trail: Trail;
  private readonly arena: ClauseArena;
  private readonly constraints: Constraints;
  private readonly shrinks: boolean;
  private readonly minimizes: boolean;
  private readonly minimizer: Minimizer;
  private readonly sorter = new IntSorter();
  /** The trail positions of the clause's literals, ascending. */
  private readonly positions = new IntVector();
  private readonly path = new IntVector();

  constructor(
    state: State,
    private readonly marks: AnalysisMarks,
  ) {
    this.trail = state.trail;
    this.arena = state.clauses.arena;
    this.constraints = state.constraints;
    this.shrinks = state.options.shrink;
    this.minimizes = state.options.minimize;
    this.minimizer = new Minimizer(state, marks);
  }

  /** Leaves the first literal alone, and the rest in order from the latest to the earliest. */
  shorten(learned: IntVector): void {
    const { trail, positions } = this;
    positions.clear();
    for (let index = 1; index < learned.length; index++) {
      positions.push(trail.positionOf(atomOf(learned.items[index])));
    }
    this.sorter.sort(positions.items, positions.length);

    learned.length = 1;
    let end = positions.length;
    while (end > 0) {
      const level = trail.levelOf(this.atomAt(end - 1));
      const start = end - this.marks.levelCounts[level];
      const mayShrink = this.shrinks && end - start > 1;
      const replacement = mayShrink ? this.findImplicationPoint(start, end, level) : NO_LITERAL;
      if (replacement === NO_LITERAL) {
        this.keepIrredundant(start, end, learned);
      } else {
        learned.push(negate(replacement));
      }
      end = start;
    }
  }

  private atomAt(index: number): Atom {
    return atomOf(this.trail.literals[this.positions.items[index]]);
  }

  private keepIrredundant(start: number, end: number, learned: IntVector): void {
    for (let index = end - 1; index >= start; index--) {
      const literal = this.trail.literals[this.positions.items[index]];
      if (index === start || !this.minimizes || !this.minimizer.isRedundant(atomOf(literal))) {
        learned.push(negate(literal));
      }
    }
  }

  /** The true literal that, with the clause's lower levels, implies all of this level's. */
  private findImplicationPoint(start: number, end: number, level: number): Lit {
    const { marks, path } = this;
    const flags = marks.flags;
    const literals = this.trail.literals;
    path.clear();
    for (let index = start; index < end; index++) {
      this.extendPath(this.atomAt(index));
    }
    let found = NO_LITERAL;
    let resolved = 0;
    for (let position = this.positions.items[end - 1]; ; position--) {
      const atom = atomOf(literals[position]);
      if ((flags[atom] & ON_PATH) === 0) {
        continue;
      }
      if (++resolved === path.length) {
        found = literals[position];
        break;
      }
      if (!this.resolve(atom, level)) {
        break;
      }
    }
    for (let index = 0; index < path.length; index++) {
      flags[path.items[index]] &= ~ON_PATH;
    }
    return found;
  }

  /** Follows the atom's reason. Fails if that would bring in a literal of a lower level. */
  private resolve(atom: Atom, level: number): boolean {
    const reason = this.constraints.explainedReason(atom);
    if (isBinaryReason(reason)) {
      return this.follow(atomOf(falseLiteralOf(reason)), level);
    }
    const memory = this.arena.memory;
    const end = reason + this.arena.size(reason);
    for (let slot = reason; slot < end; slot++) {
      if (!this.follow(atomOf(memory[slot]), level)) {
        return false;
      }
    }
    return true;
  }

  private follow(atom: Atom, level: number): boolean {
    if (this.trail.levelOf(atom) !== level) {
      return this.minimizer.isImplied(atom, 0);
    }
    if ((this.marks.flags[atom] & ON_PATH) === 0) {
      this.extendPath(atom);
    }
    return true;
  }

  private extendPath(atom: Atom): void {
    this.marks.flags[atom] |= ON_PATH;
    this.path.push(atom);
  }
}
