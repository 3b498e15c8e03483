import { IntVector } from '../../base/int-vector.js';
import { atomOf, type Lit } from '../../base/literal.js';
import { falseLiteralOf, isBinaryReason, isClauseReason } from '../state/reason.js';
import type { State } from '../state/state.js';
import { DomainRules } from './domain-rules.js';
import { FirstUip } from './first-uip.js';
import { AnalysisMarks, SEEN } from './marks.js';
import { Shrinker } from './shrink.js';
import type { Tiers } from './tiers.js';

/** Reasons are given up on once they would multiply the atoms to favor by more than this. */
const MAX_REASON_SIDE_GROWTH = 10;

/** Turns the trail's conflict into a clause that asserts a literal at a lower level. */
export class Analysis {
  /** The clause: the asserted literal, then one of the highest level among the rest. */
  readonly learned = new IntVector();
  glue = 0;
  backjumpLevel = 0;

  private readonly marks = new AnalysisMarks();
  private readonly firstUip: FirstUip;
  private readonly shrinker: Shrinker;
  private readonly domainRules: DomainRules;

  constructor(
    private readonly state: State,
    private readonly tiers: Tiers,
  ) {
    state.register(this.marks);
    this.firstUip = new FirstUip(state, this.marks, tiers, this.learned);
    this.shrinker = new Shrinker(state, this.marks);
    this.domainRules = new DomainRules(state);
  }

  /** The atoms that took part in the last conflict. */
  get involved(): IntVector {
    return this.marks.seen;
  }

  /** The highest level in the conflict. A propagator that had been resting may find an old one. */
  conflictLevel(): number {
    const { trail, clauses, constraints } = this.state;
    if (constraints.count === 0 || trail.level === 0 || isBinaryReason(trail.conflictReason)) {
      return trail.level;
    }
    constraints.explainConflict();
    const clause = trail.conflictReason;
    const end = clause + clauses.arena.size(clause);
    let level = 0;
    for (let slot = clause; slot < end; slot++) {
      level = Math.max(level, trail.levelOf(atomOf(clauses.arena.memory[slot])));
    }
    return level;
  }

  /** The trail must be at the conflict's level. */
  run(): void {
    const { trail, domains, options } = this.state;
    const learned = this.learned;
    this.marks.clear();
    this.firstUip.derive();
    this.shrinker.shorten(learned);
    if (domains.count > 0 && options.domainLearning) {
      this.domainRules.shorten(learned);
    }
    // The shrinker ordered the literals by level, and the domain rules keep them so.
    this.backjumpLevel = learned.length > 1 ? trail.levelOf(atomOf(learned.items[1])) : 0;
    this.glue = this.tiers.glueOf(learned.items, 0, learned.length, learned.length);
  }

  /** Counts the reasons of the clause's literals as involved too (Liang and others 2016). */
  involveReasons(): void {
    const { trail, clauses } = this.state;
    const { learned, marks } = this;
    const memory = clauses.arena.memory;
    const before = marks.seen.length;
    const limit = before * MAX_REASON_SIDE_GROWTH;
    for (let index = 0; index < learned.length && marks.seen.length <= limit; index++) {
      const reason = trail.reasonOf(atomOf(learned.items[index]));
      if (isBinaryReason(reason)) {
        this.involve(falseLiteralOf(reason));
      } else if (isClauseReason(reason)) {
        const end = reason + clauses.arena.size(reason);
        for (let slot = reason; slot < end; slot++) {
          this.involve(memory[slot]);
        }
      }
    }
    if (marks.seen.length > limit) {
      marks.flagged.pushRange(marks.seen.items, before, marks.seen.length);
      marks.seen.length = before;
    }
  }

  private involve(literal: Lit): void {
    const atom = atomOf(literal);
    const marks = this.marks;
    if ((marks.flags[atom] & SEEN) === 0 && this.state.trail.levelOf(atom) > 0) {
      marks.flags[atom] |= SEEN;
      marks.seen.push(atom);
    }
  }
}
