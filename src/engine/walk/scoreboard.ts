import type { IntLists } from '../../base/int-lists.js';
import { IntVector } from '../../base/int-vector.js';
import { ListPool } from '../../base/list-pool.js';
import { negate, type Lit } from '../../base/literal.js';

/** A full assignment, with the clauses that it breaks and what each change of it would break. */
export class Scoreboard {
  readonly broken = new IntVector();
  /** By true literal, how many clauses it alone satisfies. */
  readonly breaks: Int32Array;
  ticks = 0;
  readonly occurrences = new ListPool();
  /** Two numbers for each clause: how many of its literals are true, and their XOR. */
  private readonly tallies: Int32Array;
  private readonly placesInBroken: Int32Array;

  /** `isTrue`, by literal, is the assignment, and `flip` changes it in place. */
  constructor(
    clauseCount: number,
    readonly isTrue: Uint8Array,
  ) {
    this.breaks = new Int32Array(isTrue.length);
    this.tallies = new Int32Array(2 * clauseCount);
    this.placesInBroken = new Int32Array(clauseCount);
    this.occurrences.grow(isTrue.length);
  }

  /** All clauses are announced, `occurrences` is laid out, and then they are entered. */
  announceClauses(clauses: IntLists, from: number, to: number): void {
    const literals = clauses.entries.items;
    for (let index = clauses.start(from); index < clauses.start(to); index++) {
      this.occurrences.announce(literals[index], 1);
    }
  }

  enterClauses(clauses: IntLists, from: number, to: number): void {
    for (let clause = from; clause < to; clause++) {
      this.enter(clause, clauses.entries.items, clauses.start(clause), clauses.end(clause));
    }
  }

  /** Makes a false literal true. */
  flip(literal: Lit): void {
    this.isTrue[literal] = 1;
    this.isTrue[negate(literal)] = 0;
    this.gain(literal);
    this.lose(negate(literal));
    this.ticks +=
      1 + ((this.occurrences.size(literal) + this.occurrences.size(negate(literal))) >> 1);
  }

  private enter(clause: number, literals: Int32Array, start: number, end: number): void {
    const tallies = this.tallies;
    for (let index = start; index < end; index++) {
      const literal = literals[index];
      this.occurrences.push(literal, clause);
      if (this.isTrue[literal] === 1) {
        tallies[2 * clause]++;
        tallies[2 * clause + 1] ^= literal;
      }
    }
    if (tallies[2 * clause] === 0) {
      this.addBroken(clause);
    } else if (tallies[2 * clause] === 1) {
      this.breaks[tallies[2 * clause + 1]]++;
    }
  }

  private gain(literal: Lit): void {
    const { tallies, breaks, occurrences } = this;
    const entries = occurrences.entries;
    const end = occurrences.end(literal);
    for (let index = occurrences.start(literal); index < end; index++) {
      const tally = entries[index] << 1;
      const before = tallies[tally]++;
      if (before === 0) {
        breaks[literal]++;
        this.removeBroken(entries[index]);
      } else if (before === 1) {
        breaks[tallies[tally + 1]]--;
      }
      tallies[tally + 1] ^= literal;
    }
  }

  private lose(literal: Lit): void {
    const { tallies, breaks, occurrences } = this;
    const entries = occurrences.entries;
    const end = occurrences.end(literal);
    for (let index = occurrences.start(literal); index < end; index++) {
      const tally = entries[index] << 1;
      const after = --tallies[tally];
      tallies[tally + 1] ^= literal;
      if (after === 0) {
        breaks[literal]--;
        this.addBroken(entries[index]);
      } else if (after === 1) {
        breaks[tallies[tally + 1]]++;
      }
    }
  }

  private addBroken(clause: number): void {
    this.placesInBroken[clause] = this.broken.length;
    this.broken.push(clause);
  }

  private removeBroken(clause: number): void {
    const last = this.broken.pop();
    const place = this.placesInBroken[clause];
    this.broken.items[place] = last;
    this.placesInBroken[last] = place;
  }
}
