import { resized } from '../../base/arrays.js';
import type { Growable } from '../../base/growable.js';
import { IntVector } from '../../base/int-vector.js';
import type { Atom } from '../../base/literal.js';

export const UNMARKED = 0;
/** Met while resolving. Below the conflict's level that means: implied by the learned clause. */
export const SEEN = 1;
/** Its assignment follows from the learned clause's literals being false. */
export const IMPLIED = 2;
/** It has been found not to follow. */
export const NOT_IMPLIED = 4;
/** On the way from one level's literals to their common implication point. */
export const ON_PATH = 8;

/** What the analysis of the current conflict knows about each atom and each decision level. */
export class AnalysisMarks implements Growable {
  flags = new Uint8Array(0);
  /** The atoms met while resolving, which the branching order will favor. */
  readonly seen = new IntVector();
  /** Any other atom that has a flag. */
  readonly flagged = new IntVector();

  /** The levels of the learned clause, apart from the conflict's own. */
  readonly levels = new IntVector();
  /** By level, how many of the clause's literals are on it. */
  levelCounts = new Int32Array(0);
  /** By level, the earliest trail position among those literals. */
  levelFirsts = new Int32Array(0);

  grow(atomCapacity: number): void {
    this.flags = resized(this.flags, atomCapacity);
  }

  reserveLevels(levelCount: number): void {
    if (levelCount > this.levelCounts.length) {
      this.levelCounts = new Int32Array(2 * levelCount);
      this.levelFirsts = new Int32Array(2 * levelCount);
    }
  }

  addFlag(atom: Atom, flag: number): void {
    if (this.flags[atom] === UNMARKED) {
      this.flagged.push(atom);
    }
    this.flags[atom] |= flag;
  }

  countLiteral(level: number, position: number): void {
    if (this.levelCounts[level]++ === 0) {
      this.levels.push(level);
      this.levelFirsts[level] = position;
    } else if (position < this.levelFirsts[level]) {
      this.levelFirsts[level] = position;
    }
  }

  clear(): void {
    this.unmark(this.seen);
    this.unmark(this.flagged);
    const { levels, levelCounts } = this;
    for (let index = 0; index < levels.length; index++) {
      levelCounts[levels.items[index]] = 0;
    }
    levels.clear();
  }

  private unmark(atoms: IntVector): void {
    const flags = this.flags;
    const { items, length } = atoms;
    for (let index = 0; index < length; index++) {
      flags[items[index]] = UNMARKED;
    }
    atoms.clear();
  }
}
