import type { Growable } from '../../base/growable.js';
import { IntVector } from '../../base/int-vector.js';
import { ListPool } from '../../base/list-pool.js';
import { atomOf, NO_LITERAL, type Atom, type Lit } from '../../base/literal.js';
import type { Statistics } from '../statistics.js';
import type { ClauseArena, ClauseRef } from './clause-arena.js';
import { CONFLICT, KEEP_WATCHING, type Propagator } from './propagator.js';
import { constraintOf, isConstraintReason, type Reason } from './reason.js';
import type { Trail } from './trail.js';

/** A watch is a propagator's id and its tag. */
const WATCH_SIZE = 2;

/** The propagators: who watches what, whose turn it is, and what each must undo. */
export class Constraints implements Growable {
  private readonly propagators: Propagator[] = [];
  private readonly literalWatches = new ListPool();
  private readonly atomWatches = new ListPool();
  /** The ids of those that wait for their turn. */
  private readonly agenda = new IntVector();
  /** Triples of a tag, a propagator's id, and the level at which it made the change. */
  private readonly undoLog = new IntVector();
  private readonly explanation = new IntVector();

  constructor(
    readonly trail: Trail,
    private readonly arena: ClauseArena,
    private readonly statistics: Statistics,
  ) {}

  get count(): number {
    return this.propagators.length;
  }

  grow(atomCapacity: number): void {
    this.literalWatches.grow(2 * atomCapacity);
    this.atomWatches.grow(atomCapacity);
  }

  /** Gives the new propagator its id. */
  enroll(propagator: Propagator): number {
    return this.propagators.push(propagator) - 1;
  }

  watchLiteral(literal: Lit, id: number, tag: number): void {
    this.literalWatches.pushPair(literal, id, tag);
  }

  /** Watches for either value. */
  watchAtom(atom: Atom, id: number, tag: number): void {
    this.atomWatches.pushPair(atom, id, tag);
  }

  schedule(propagator: Propagator): void {
    if (!propagator.scheduled) {
      propagator.scheduled = true;
      this.agenda.push(propagator.id);
    }
  }

  logUndo(id: number, tag: number): void {
    this.undoLog.push(tag);
    this.undoLog.push(id);
    this.undoLog.push(this.trail.level);
  }

  /** Counts a propagator's effort, so that the search pauses in time. */
  spend(ticks: number): void {
    this.statistics.ticks += ticks;
  }

  /** Reports a conflict by a clause whose literals are all false. */
  fail(clause: IntVector): void {
    this.trail.recordConflict(NO_LITERAL, this.store(clause));
  }

  /** Tells the watchers that the literal has become true. Gives false on a conflict. */
  notify(literal: Lit): boolean {
    return (
      this.notifyList(this.literalWatches, literal, literal) &&
      this.notifyList(this.atomWatches, atomOf(literal), literal)
    );
  }

  /** Runs scheduled propagators until one of them implies something. False on a conflict. */
  runAgenda(): boolean {
    const { agenda, trail } = this;
    const size = trail.size;
    while (agenda.length > 0 && trail.size === size) {
      const propagator = this.propagators[agenda.pop()];
      propagator.scheduled = false;
      if (!propagator.propagate()) {
        return false;
      }
    }
    return true;
  }

  backtrack(level: number): void {
    const log = this.undoLog;
    while (log.length > 0 && log.last() > level) {
      log.pop();
      const propagator = this.propagators[log.pop()];
      propagator.undo(log.pop());
    }
  }

  /** The assigned atom's reason, spelled out as a clause if a propagator implied it. */
  explainedReason(atom: Atom): Reason {
    const trail = this.trail;
    const reason = trail.reasonOf(atom);
    if (!isConstraintReason(reason)) {
      return reason;
    }
    const literal = trail.literals[trail.positionOf(atom)];
    const clause = this.explain(reason, literal, trail.positionOf(atom));
    trail.noteExplanation(atom, clause);
    return clause;
  }

  /** Spells out the trail's conflict likewise. */
  explainConflict(): void {
    const { conflictLiteral, conflictReason, size } = this.trail;
    if (isConstraintReason(conflictReason)) {
      this.trail.recordConflict(
        conflictLiteral,
        this.explain(conflictReason, conflictLiteral, size),
      );
    }
  }

  private explain(reason: Reason, literal: Lit, before: number): ClauseRef {
    const explanation = this.explanation;
    explanation.clear();
    explanation.push(literal);
    this.propagators[constraintOf(reason)].explain(literal, before, explanation);
    return this.store(explanation);
  }

  /** An explanation is garbage from the start: nothing watches it, and it can be made again. */
  private store(literals: IntVector): ClauseRef {
    const clause = this.arena.add(literals.items, literals.length);
    this.arena.markGarbage(clause);
    this.spend(literals.length);
    return clause;
  }

  /** A propagator may add watches meanwhile, but none to this list. */
  private notifyList(watches: ListPool, key: number, literal: Lit): boolean {
    const end = watches.end(key);
    let kept = watches.start(key);
    if (kept === end) {
      return true;
    }
    this.spend(end - kept);
    let consistent = true;
    for (let watch = kept; watch < end; watch += WATCH_SIZE) {
      const id = watches.entries[watch];
      const tag = watches.entries[watch + 1];
      const response: number = consistent ? this.propagators[id].notify(literal, tag) : CONFLICT;
      consistent = response !== CONFLICT;
      if (response === KEEP_WATCHING || response === CONFLICT) {
        watches.entries[kept] = id;
        watches.entries[kept + 1] = tag;
        kept += WATCH_SIZE;
      }
    }
    watches.setEnd(key, kept);
    return consistent;
  }
}
