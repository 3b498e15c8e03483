import type { ListPool } from '../../base/list-pool.js';
import { atomOf, type Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import { NO_CLAUSE, type ClauseArena, type ClauseRef } from './clause-arena.js';
import { WATCH_SIZE, type Clauses } from './clauses.js';
import { overClauses, overIndices, overLists } from './passes.js';
import { isClauseReason } from './reason.js';
import type { State } from './state.js';
import type { Trail } from './trail.js';

/** Lists that have outgrown their room lie scattered, which costs cache misses. */
const MAX_WATCH_SLACK = 2;

/** Keeps the arena and the watches in step when many clauses come or go at once. */
export class Housekeeping {
  private readonly clauses: Clauses;
  private readonly arena: ClauseArena;
  private readonly watches: ListPool;
  private readonly trail: Trail;
  private liveWatchSlots = 0;

  constructor(private readonly state: State) {
    this.clauses = state.clauses;
    this.arena = state.clauses.arena;
    this.watches = state.clauses.watches;
    this.trail = state.trail;
  }

  /** Watches every clause from this one to the arena's end. */
  *watchFrom(first: ClauseRef): Work<void> {
    const { state, arena, watches } = this;
    const { kernel } = state;
    if (kernel.isTrifle(arena.end - first)) {
      this.watchRange(first, arena.end);
      return;
    }
    if (arena.end - first > watches.keyCount + watches.used) {
      yield* overClauses(
        state,
        (from, to) => kernel.run(this, this.announceRange, from, to),
        first,
      );
      kernel.run(watches, watches.layOut);
    }
    yield* overClauses(state, (from, to) => kernel.run(this, this.watchRange, from, to), first);
  }

  /** Watches every clause anew, after changes that paid no heed to watches. */
  *watchAfresh(): Work<void> {
    this.watches.clearAll();
    yield* this.collectGarbage();
    yield* this.watchFrom(this.arena.first());
  }

  /** Compacts the arena, and brings the watches and the trail's reasons up to date. */
  *collectGarbage(): Work<void> {
    const { state, arena, watches, trail } = this;
    const { kernel } = state;
    if (arena.wasted === 0) {
      return;
    }
    const first = arena.beginCompaction();
    yield* overClauses(state, (from, to) => kernel.run(arena, arena.planMoves, from, to), first);
    this.liveWatchSlots = 0;
    if (watches.used > 0) {
      yield* overLists(state, watches, (from, to) =>
        kernel.run(this, this.redirectLists, from, to),
      );
    }
    if (watches.used > MAX_WATCH_SLACK * (this.liveWatchSlots + watches.keyCount)) {
      kernel.run(watches, watches.repack);
    }
    yield* overIndices(state, trail.size, (from, to) =>
      kernel.run(this, this.redirectReasons, from, to),
    );
    yield* overClauses(state, (from, to) => kernel.run(arena, arena.moveClauses, from, to), first);
    arena.endCompaction();
  }

  private announceRange(from: ClauseRef, to: number): ClauseRef {
    const { arena, watches } = this;
    let clause = from;
    for (; clause < to; clause = arena.next(clause)) {
      watches.announce(arena.memory[clause], WATCH_SIZE);
      watches.announce(arena.memory[clause + 1], WATCH_SIZE);
    }
    return clause;
  }

  private watchRange(from: ClauseRef, to: number): ClauseRef {
    const { arena, clauses } = this;
    let clause = from;
    for (; clause < to; clause = arena.next(clause)) {
      if (!arena.isGarbage(clause)) {
        clauses.watch(clause);
      }
    }
    return clause;
  }

  private redirectLists(from: Lit, to: Lit): void {
    const { arena, watches } = this;
    const entries = watches.entries;
    for (let literal = from; literal < to; literal++) {
      const end = watches.end(literal);
      let kept = watches.start(literal);
      for (let watch = kept; watch < end; watch += WATCH_SIZE) {
        const destination = arena.destination(entries[watch + 1]);
        if (destination !== NO_CLAUSE) {
          entries[kept] = entries[watch];
          entries[kept + 1] = destination;
          kept += WATCH_SIZE;
        }
      }
      if (kept < end) {
        watches.setEnd(literal, kept);
      }
      this.liveWatchSlots += watches.size(literal);
    }
  }

  private redirectReasons(from: number, to: number): void {
    const { arena, trail } = this;
    for (let position = from; position < to; position++) {
      const atom = atomOf(trail.literals[position]);
      const reason = trail.reasonOf(atom);
      if (isClauseReason(reason) && arena.isGarbage(reason)) {
        trail.forgetExplanation(atom);
      } else if (isClauseReason(reason)) {
        trail.setReason(atom, arena.destination(reason));
      }
    }
  }
}
