import { IntVector } from '../../base/int-vector.js';
import { atomOf, type Lit } from '../../base/literal.js';
import type { Brancher } from '../branch/brancher.js';
import type { Tiers } from '../learn/tiers.js';
import { NO_CLAUSE } from '../state/clause-arena.js';
import type { State } from '../state/state.js';
import { FALSE, REMOVED, TRUE, UNASSIGNED } from '../state/trail.js';

const NOT_FALSE = 2 ** 30;

/** Adds clauses in the middle of a search, and undoes no more of the trail than their watches need. */
export class Importer {
  private readonly clause = new IntVector();

  constructor(
    private readonly state: State,
    private readonly brancher: Brancher,
    private readonly tiers: Tiers,
  ) {}

  /** The clause must follow from the problem, and repeat no atom. Gives whether it was of use. */
  add(source: Int32Array, start: number, size: number, glue: number): boolean {
    if (!this.keepOpenLiterals(source, start, start + size)) {
      return false;
    }
    const { items, length } = this.clause;
    if (length < 2) {
      this.brancher.backtrack(0);
    } else {
      this.prepareWatches();
    }
    const clause = this.state.addClause(items, length);
    if (clause !== NO_CLAUSE) {
      this.tiers.admit(clause, Math.min(glue, length - 1));
      this.state.clauses.watch(clause);
    }
    return true;
  }

  /** Gives false if the clause holds at the root, or speaks of an atom that this engine has removed. */
  private keepOpenLiterals(source: Int32Array, start: number, end: number): boolean {
    const { trail } = this.state;
    this.clause.clear();
    for (let index = start; index < end; index++) {
      const literal = source[index];
      const value = trail.values[literal];
      if (value === REMOVED) {
        return false;
      }
      if (value === UNASSIGNED || trail.levelOf(atomOf(literal)) > 0) {
        this.clause.push(literal);
      } else if (value === TRUE) {
        return false;
      }
    }
    return true;
  }

  /** Afterward the second literal is false only if the first was true by then. */
  private prepareWatches(): void {
    const { trail } = this.state;
    this.moveLastFalsifiedTo(0);
    this.moveLastFalsifiedTo(1);
    const first = this.clause.items[0];
    const level = this.falseFrom(this.clause.items[1]);
    const holdsByThen = trail.values[first] === TRUE && trail.levelOf(atomOf(first)) <= level;
    if (level !== NOT_FALSE && !holdsByThen) {
      this.brancher.backtrack(level - 1);
    }
  }

  private moveLastFalsifiedTo(slot: number): void {
    const { items, length } = this.clause;
    for (let index = slot + 1; index < length; index++) {
      const literal = items[index];
      if (this.falseFrom(literal) > this.falseFrom(items[slot])) {
        items[index] = items[slot];
        items[slot] = literal;
      }
    }
  }

  private falseFrom(literal: Lit): number {
    const { trail } = this.state;
    return trail.values[literal] === FALSE ? trail.levelOf(atomOf(literal)) : NOT_FALSE;
  }
}
