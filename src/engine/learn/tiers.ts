import type { Float } from '../../base/float.js';
import { atomOf } from '../../base/literal.js';
import type { ClauseArena, ClauseRef } from '../state/clause-arena.js';
import type { State } from '../state/state.js';
import type { Trail } from '../state/trail.js';

/** Clauses up to this glue are kept for good. */
export const CORE_GLUE = 2;
/** Clauses up to this glue are given longer to prove useful again. */
export const MIDDLE_GLUE = 6;

const MIDDLE_LIFE = 2;
const LOCAL_LIFE = 1;

/** Hears of each learned clause that takes part in a conflict. */
export interface UseListener {
  noteUse(clause: ClauseRef): void;
}

/** Sorts learned clauses into three tiers by their glue (Audemard and Simon 2009; Oh 2015). */
export class Tiers {
  /** Levels up to this one hold assumptions. Together they count as one. */
  assumptionLevels = 0;
  listener: UseListener | undefined = undefined;
  private readonly trail: Trail;
  private readonly arena: ClauseArena;
  private stamps = new Float64Array(0);
  private stamp: Float = 0;

  constructor({ trail, clauses }: State) {
    this.trail = trail;
    this.arena = clauses.arena;
  }

  admit(clause: ClauseRef, glue: number): void {
    this.arena.markLearned(clause);
    this.arena.setGlue(clause, glue);
    this.renew(clause, glue);
  }

  /** Notes that a learned clause took part in a conflict, which may move it to a better tier. */
  noteUse(clause: ClauseRef): void {
    const arena = this.arena;
    let glue = arena.glue(clause);
    if (glue > CORE_GLUE) {
      glue = this.glueOf(arena.memory, clause, clause + arena.size(clause), glue);
      arena.setGlue(clause, glue);
    }
    this.renew(clause, glue);
    this.listener?.noteUse(clause);
  }

  /** How many levels the assigned literals span besides the highest; at most `limit`. */
  glueOf(literals: Int32Array, start: number, end: number, limit: number): number {
    const { trail, assumptionLevels } = this;
    if (trail.level >= this.stamps.length) {
      this.stamps = new Float64Array(2 * trail.level + 1);
    }
    const stamps = this.stamps;
    const stamp = ++this.stamp;
    let glue = -1;
    for (let index = start; index < end && glue < limit; index++) {
      const level = trail.levelOf(atomOf(literals[index]));
      const slot = level > 0 && level <= assumptionLevels ? 1 : level;
      if (stamps[slot] !== stamp) {
        stamps[slot] = stamp;
        glue++;
      }
    }
    return glue;
  }

  private renew(clause: ClauseRef, glue: number): void {
    this.arena.setLife(clause, glue <= MIDDLE_GLUE ? MIDDLE_LIFE : LOCAL_LIFE);
  }
}
