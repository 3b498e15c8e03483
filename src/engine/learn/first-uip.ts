import type { IntVector } from '../../base/int-vector.js';
import { atomOf, negate, NO_LITERAL, type Lit } from '../../base/literal.js';
import type { ClauseArena } from '../state/clause-arena.js';
import type { Constraints } from '../state/constraints.js';
import { falseLiteralOf, isBinaryReason } from '../state/reason.js';
import type { State } from '../state/state.js';
import type { Trail } from '../state/trail.js';
import { SEEN, UNMARKED, type AnalysisMarks } from './marks.js';
import type { Tiers } from './tiers.js';

/** Resolves a conflict back to the first unique implication point of the current level. */
export class FirstUip {
  private readonly trail: Trail;
  private readonly arena: ClauseArena;
  private readonly constraints: Constraints;

  constructor(
    { trail, clauses, constraints }: State,
    private readonly marks: AnalysisMarks,
    private readonly tiers: Tiers,
    private readonly learned: IntVector,
  ) {
    this.trail = trail;
    this.arena = clauses.arena;
    this.constraints = constraints;
  }

  /** Fills `learned` with the clause, the implication point's complement first. */
  derive(): void {
    const { trail, arena, learned } = this;
    const flags = this.marks.flags;
    const literals = trail.literals;
    this.marks.reserveLevels(trail.level + 1);
    learned.clear();
    learned.push(NO_LITERAL);

    let reason = trail.conflictReason;
    let open = isBinaryReason(reason) ? this.visit(trail.conflictLiteral) : 0;
    let position = trail.size;
    for (;;) {
      if (isBinaryReason(reason)) {
        const literal = falseLiteralOf(reason);
        if (flags[atomOf(literal)] === UNMARKED) {
          open += this.visit(literal);
        }
      } else {
        if (arena.isLearned(reason)) {
          this.tiers.noteUse(reason);
        }
        const memory = arena.memory;
        const end = reason + arena.size(reason);
        for (let slot = reason; slot < end; slot++) {
          if (flags[atomOf(memory[slot])] === UNMARKED) {
            open += this.visit(memory[slot]);
          }
        }
      }
      do {
        position--;
      } while (flags[atomOf(literals[position])] === UNMARKED);
      if (--open === 0) {
        break;
      }
      reason = this.constraints.explainedReason(atomOf(literals[position]));
    }
    learned.items[0] = negate(literals[position]);
  }

  /** Takes a new false literal into the resolvent. Gives 1 if it remains to be resolved, else 0. */
  private visit(literal: Lit): number {
    const { trail, marks } = this;
    const atom = atomOf(literal);
    const level = trail.levelOf(atom);
    if (level === 0) {
      return 0;
    }
    marks.flags[atom] = SEEN;
    marks.seen.push(atom);
    if (level === trail.level) {
      return 1;
    }
    this.learned.push(literal);
    marks.countLiteral(level, trail.positionOf(atom));
    return 0;
  }
}
