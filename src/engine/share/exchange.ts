import type { Float } from '../../base/float.js';
import { IntVector } from '../../base/int-vector.js';
import type { Brancher } from '../branch/brancher.js';
import { CORE_GLUE, MIDDLE_GLUE, type Tiers, type UseListener } from '../learn/tiers.js';
import type { ClauseRef } from '../state/clause-arena.js';
import type { State } from '../state/state.js';
import { MAX_SHARED_SIZE, RECORD_HEADER, type Channel } from './channel.js';
import type { HistoryMap } from './history-map.js';
import { Importer } from './importer.js';
import { Sightings } from './sightings.js';

/** Clauses up to this glue are shared on their second use. */
const USEFUL_GLUE = 8;

/** How an engine works with others. */
export interface Sharing {
  readonly channel: Channel;
  readonly historyMap?: HistoryMap;
}

/**
 * Trades learned clauses (Audemard and Simon 2014). Facts and clauses of low glue go out at once,
 * and others on their second use.
 *
 * This is sound because all that an engine derives follows from its problem: it adds no atoms, it
 * learns assumptions as literals, and simplification only resolves and deletes. A technique that
 * drops models, such as breaking symmetry, must be part of the one problem that all engines get.
 */
export class Exchange implements UseListener {
  imported = 0;
  /** The trail's length, summed over the conflicts. */
  trailLiterals: Float = 0;
  private readonly sightings = new Sightings();
  private readonly records = new IntVector();
  private readonly importer: Importer;
  /** The facts before this one came with the problem, or have been offered. */
  private nextFact = Infinity;

  constructor(
    private readonly state: State,
    private readonly brancher: Brancher,
    tiers: Tiers,
    private readonly sharing: Sharing,
  ) {
    this.importer = new Importer(state, brancher, tiers);
    this.sendEarlierClauses();
  }

  /** While the trail still holds the conflict. */
  noteLearned(learned: IntVector, glue: number): void {
    this.trailLiterals += this.state.trail.size;
    if (glue <= CORE_GLUE) {
      this.offer(learned.items, 0, learned.length, glue);
    }
  }

  noteUse(clause: ClauseRef): void {
    const { arena } = this.state.clauses;
    const size = arena.size(clause);
    const glue = arena.glue(clause);
    if (glue <= USEFUL_GLUE && size <= MAX_SHARED_SIZE) {
      this.sightings.select(arena.memory, clause, size);
      if (this.sightings.isSecondUse() && this.sightings.markShared()) {
        this.sharing.channel.send(arena.memory, clause, size, glue);
      }
    }
  }

  /** Between two slices of search. It may backtrack, and leave facts to propagate. */
  trade(): void {
    this.sendFacts();
    this.takeIn();
    this.sharing.historyMap?.steer(this.state, this.brancher.phases);
  }

  private sendEarlierClauses(): void {
    const { arena } = this.state.clauses;
    for (let clause = arena.first(); clause < arena.end; clause = arena.next(clause)) {
      const isLive = arena.isLearned(clause) && !arena.isGarbage(clause);
      if (isLive && arena.glue(clause) <= MIDDLE_GLUE) {
        this.offer(arena.memory, clause, arena.size(clause), arena.glue(clause));
      }
    }
  }

  private sendFacts(): void {
    const { trail } = this.state;
    const end = trail.endOfLevel(0);
    for (let position = this.nextFact; position < end; position++) {
      this.offer(trail.literals, position, 1, 0);
    }
    this.nextFact = end;
  }

  private offer(literals: Int32Array, start: number, size: number, glue: number): void {
    if (size <= MAX_SHARED_SIZE && this.markShared(literals, start, size)) {
      this.sharing.channel.send(literals, start, size, glue);
    }
  }

  private takeIn(): void {
    const { records, state } = this;
    records.clear();
    this.sharing.channel.receive(records);
    const { items, length } = records;
    for (let at = 0; at < length && !state.refuted; at += RECORD_HEADER + items[at]) {
      const start = at + RECORD_HEADER;
      const size = items[at];
      if (
        this.markShared(items, start, size) &&
        this.importer.add(items, start, size, items[at + 1])
      ) {
        this.imported++;
      }
    }
  }

  private markShared(literals: Int32Array, start: number, size: number): boolean {
    this.sightings.select(literals, start, size);
    return this.sightings.markShared();
  }
}
