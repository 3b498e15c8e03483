import type { ListPool } from '../../base/list-pool.js';
import { negate, type Lit } from '../../base/literal.js';
import {
  CURSOR,
  FIRST_UNWATCHED,
  NO_CLAUSE,
  SIZE,
  type ClauseArena,
  type ClauseRef,
} from '../state/clause-arena.js';
import { WATCH_SIZE } from '../state/clauses.js';
import type { Constraints } from '../state/constraints.js';
import { binaryReason } from '../state/reason.js';
import type { State } from '../state/state.js';
import { FALSE, TRUE, UNASSIGNED, type Trail } from '../state/trail.js';
import type { Statistics } from '../statistics.js';
import { Excluder } from './exclude.js';

/** A tick is about one cache line fetched; a line holds 2^4 integers. */
const TICK_SHIFT = 4;

/** Unit propagation over exclusions, binary clauses, watched clauses and propagators, in that order. */
export class Propagation {
  private readonly trail: Trail;
  private readonly arena: ClauseArena;
  private readonly binaries: ListPool;
  private readonly watches: ListPool;
  private readonly excluder: Excluder;
  private readonly constraints: Constraints;
  private readonly statistics: Statistics;
  private ticks = 0;
  /** Never read: storing a load here keeps it from being optimized away. */
  private prefetched = 0;

  constructor(state: State) {
    const { trail, clauses, constraints, statistics } = state;
    this.trail = trail;
    this.arena = clauses.arena;
    this.binaries = clauses.binaries;
    this.watches = clauses.watches;
    this.excluder = new Excluder(state);
    this.constraints = constraints;
    this.statistics = statistics;
  }

  /** Draws all consequences of the trail. On a conflict, which the trail records, gives false. */
  run(): boolean {
    const { trail, constraints } = this;
    if (constraints.count === 0) {
      return this.propagateClauses();
    }
    let notified = trail.propagated;
    for (;;) {
      if (!this.propagateClauses()) {
        return false;
      }
      while (notified < trail.size && trail.propagated === trail.size) {
        if (!constraints.notify(trail.literals[notified++])) {
          return false;
        }
      }
      if (trail.propagated === trail.size && !constraints.runAgenda()) {
        return false;
      }
      if (trail.propagated === trail.size) {
        return true;
      }
    }
  }

  private propagateClauses(): boolean {
    const { trail, watches } = this;
    const literals = trail.literals;
    const excludes = this.excluder.isNeeded;
    const start = trail.propagated;
    let cheapHead = start;
    let watchHead = start;
    let consistent = true;
    this.ticks = 0;
    while (consistent && watchHead < trail.size) {
      // The cheap rules run ahead: they find conflicts sooner, and give shorter reasons.
      if (cheapHead < trail.size) {
        const literal = literals[cheapHead++];
        this.prefetchWatches(negate(literal));
        consistent =
          (!excludes || this.excluder.exclude(literal)) && this.visitBinaries(negate(literal));
      } else {
        const falsified = negate(literals[watchHead++]);
        if (watches.start(falsified) !== watches.end(falsified)) {
          consistent = this.visitWatches(falsified);
        }
      }
    }
    trail.propagated = watchHead;
    this.statistics.propagations += cheapHead - start;
    this.statistics.ticks += this.ticks + cheapHead - start;
    return consistent;
  }

  /** Starts the list on its way into the cache, while the cheaper rules run. */
  private prefetchWatches(falsified: Lit): void {
    const { entries } = this.watches;
    const first = this.watches.start(falsified);
    if (first < entries.length) {
      this.prefetched = entries[first];
    }
  }

  private visitBinaries(falsified: Lit): boolean {
    const { trail, binaries } = this;
    const values = trail.values;
    const entries = binaries.entries;
    const start = binaries.start(falsified);
    const end = binaries.end(falsified);
    this.ticks += (end - start) >> TICK_SHIFT;
    for (let index = start; index < end; index++) {
      const other = entries[index];
      const value = values[other];
      if (value === TRUE) {
        continue;
      }
      if (value === FALSE) {
        trail.recordConflict(other, binaryReason(falsified));
        return false;
      }
      trail.assign(other, binaryReason(falsified));
    }
    return true;
  }

  /**
   * Finds each clause that watches the falsified literal another to watch, or else propagates it.
   * The loop calls nothing that could grow an array, which lets V8 keep them all in registers.
   */
  private visitWatches(falsified: Lit): boolean {
    const { trail, watches } = this;
    const values = trail.values;
    const memory = this.arena.memory;
    const entries = watches.entries;
    let watch = watches.start(falsified);
    let end = watches.end(falsified);
    let ticks = 1 + ((end - watch) >> TICK_SHIFT);
    let homeless = NO_CLAUSE;
    let consistent = true;

    for (; watch < end; watch += WATCH_SIZE) {
      // A loop of its own keeps the commonest case in registers.
      while (watch < end && values[entries[watch]] === TRUE) {
        watch += WATCH_SIZE;
      }
      if (watch === end) {
        break;
      }

      const clause = entries[watch + 1];
      ticks++;
      const other = memory[clause] ^ memory[clause + 1] ^ falsified;
      const otherValue = values[other];
      if (otherValue === TRUE) {
        entries[watch] = other;
        continue;
      }

      // Look for a literal that is not false, from the cursor to the end and then round again.
      const cursor = clause + memory[clause + CURSOR];
      const clauseEnd = clause + memory[clause + SIZE];
      let slot = cursor;
      while (slot < clauseEnd && values[memory[slot]] === FALSE) {
        slot++;
      }
      if (slot === clauseEnd) {
        slot = clause + FIRST_UNWATCHED;
        while (slot < cursor && values[memory[slot]] === FALSE) {
          slot++;
        }
        if (slot === cursor) {
          if (otherValue === UNASSIGNED) {
            trail.assign(other, clause);
            continue;
          }
          trail.recordConflict(other, clause);
          consistent = false;
          break;
        }
      }

      const replacement = memory[slot];
      memory[clause + CURSOR] = slot - clause;
      if (values[replacement] === TRUE) {
        entries[watch] = replacement;
        continue;
      }
      memory[clause] = other;
      memory[clause + 1] = replacement;
      memory[slot] = falsified;
      // The list's last watch fills the gap, and is looked at next.
      end -= WATCH_SIZE;
      entries[watch] = entries[end];
      entries[watch + 1] = entries[end + 1];
      watch -= WATCH_SIZE;
      ticks++;
      const newWatch = watches.end(replacement);
      if (newWatch + WATCH_SIZE <= watches.limit(replacement)) {
        entries[newWatch] = other;
        entries[newWatch + 1] = clause;
        watches.setEnd(replacement, newWatch + WATCH_SIZE);
      } else {
        // That list is full. Such clauses wait in a chain, linked through their cursors.
        memory[clause + CURSOR] = homeless;
        homeless = clause;
      }
    }

    watches.setEnd(falsified, end);
    this.ticks += ticks;
    if (homeless !== NO_CLAUSE) {
      this.watchChain(homeless);
    }
    return consistent;
  }

  private watchChain(first: ClauseRef): void {
    const memory = this.arena.memory;
    let clause = first;
    while (clause !== NO_CLAUSE) {
      const next = memory[clause + CURSOR];
      memory[clause + CURSOR] = FIRST_UNWATCHED;
      this.watches.pushPair(memory[clause + 1], memory[clause], clause);
      clause = next;
    }
  }
}
