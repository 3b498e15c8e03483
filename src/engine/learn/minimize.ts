import { atomOf, type Atom } from '../../base/literal.js';
import type { ClauseArena } from '../state/clause-arena.js';
import type { Constraints } from '../state/constraints.js';
import { falseLiteralOf, isBinaryReason, NO_REASON } from '../state/reason.js';
import type { State } from '../state/state.js';
import type { Trail } from '../state/trail.js';
import { IMPLIED, NOT_IMPLIED, SEEN, type AnalysisMarks } from './marks.js';

/** Bounds the recursion, however long the chains of implications are. */
const MAX_DEPTH = 200;

/** Recursive minimization of a learned clause (Sörensson and Biere 2009). */
export class Minimizer {
  private readonly trail: Trail;
  private readonly arena: ClauseArena;
  private readonly constraints: Constraints;

  constructor(
    { trail, clauses, constraints }: State,
    private readonly marks: AnalysisMarks,
  ) {
    this.trail = trail;
    this.arena = clauses.arena;
    this.constraints = constraints;
  }

  /** Whether the clause's literal on this atom follows from its earlier ones. */
  isRedundant(atom: Atom): boolean {
    return this.mayBeImplied(atom) && this.isReasonImplied(atom, 0);
  }

  /** Whether the atom, assigned below the conflict's level, is in the clause or follows from it. */
  isImplied(atom: Atom, depth: number): boolean {
    const flags = this.marks.flags[atom];
    if ((flags & (SEEN | IMPLIED)) !== 0 || this.trail.levelOf(atom) === 0) {
      return true;
    }
    if ((flags & NOT_IMPLIED) !== 0 || depth > MAX_DEPTH || !this.mayBeImplied(atom)) {
      return false;
    }
    const implied = this.isReasonImplied(atom, depth);
    this.marks.addFlag(atom, implied ? IMPLIED : NOT_IMPLIED);
    return implied;
  }

  /** An implied literal needs an earlier one of the clause on its own level. */
  private mayBeImplied(atom: Atom): boolean {
    const { trail, marks } = this;
    const level = trail.levelOf(atom);
    return marks.levelCounts[level] > 0 && trail.positionOf(atom) > marks.levelFirsts[level];
  }

  private isReasonImplied(atom: Atom, depth: number): boolean {
    const reason = this.constraints.explainedReason(atom);
    if (reason === NO_REASON) {
      return false;
    }
    if (isBinaryReason(reason)) {
      return this.isImplied(atomOf(falseLiteralOf(reason)), depth + 1);
    }
    const memory = this.arena.memory;
    const end = reason + this.arena.size(reason);
    for (let slot = reason; slot < end; slot++) {
      const other = atomOf(memory[slot]);
      if (other !== atom && !this.isImplied(other, depth + 1)) {
        return false;
      }
    }
    return true;
  }
}
