import { IntLists } from '../../base/int-lists.js';
import { IntVector } from '../../base/int-vector.js';
import { negate, type Lit } from '../../base/literal.js';
import type { Cardinality, CountingPremise } from '../../problem/certificate.js';
import type { ClauseView } from '../clause-view.js';
import { FALSE, TRUE } from '../root-values.js';
import { Memberships } from './memberships.js';

/** A literal with more loose exclusions than this is hardly counted through them. */
const MAX_BINARIES_PER_LITERAL = 8;

/** The constraints that a counting argument may draw on, each as "at least b of these literals". */
export class Premises {
  readonly literals = new IntLists();
  readonly bounds = new IntVector();
  /** By literal: 1 if some premise holds it. */
  private readonly isHeld: Uint8Array;
  private readonly sums = new Map<number, number>();

  constructor(readonly view: ClauseView) {
    this.isHeld = new Uint8Array(view.literalCount);
  }

  get count(): number {
    return this.bounds.length;
  }

  size(premise: number): number {
    return this.literals.end(premise) - this.literals.start(premise);
  }

  certify(premise: number): CountingPremise {
    const literals = this.literals.view(premise).slice();
    const sum = this.sums.get(premise);
    return { literals, bound: this.bounds.items[premise], multiplier: 1, sum };
  }

  /** Leaves out what the root values settle. */
  add({ literals, bound, sum }: Cardinality): void {
    const { values } = this.view;
    const { entries } = this.literals;
    const start = entries.length;
    let missing = bound;
    for (let index = 0; index < literals.length; index++) {
      const value = values[literals[index]];
      if (value === TRUE) {
        missing--;
      } else if (value !== FALSE) {
        entries.push(literals[index]);
      }
    }
    if (missing <= 0) {
      entries.length = start;
      return;
    }
    if (sum !== undefined) {
      this.sums.set(this.count, sum);
    }
    this.close(missing);
  }

  addAtMostOne(group: Int32Array): void {
    this.add({ literals: group.map(negate), bound: group.length - 1 });
  }

  /** Adds the clauses that pull against the premises so far, unless one of the groups states them. */
  addOpposedClauses(groups: Int32Array[]): void {
    this.addLongClauses(this.isHeld.slice());
    this.addBinaryClauses(this.isHeld.slice(), new Memberships(groups, this.view.literalCount));
  }

  private addLongClauses(isHeld: Uint8Array): void {
    const { long } = this.view;
    const literals = long.entries.items;
    for (let clause = 0; clause < long.count; clause++) {
      const start = long.start(clause);
      const end = long.end(clause);
      let opposed = 0;
      for (let index = start; index < end; index++) {
        opposed += isHeld[negate(literals[index])];
      }
      if (2 * opposed >= end - start) {
        this.literals.entries.pushRange(literals, start, end);
        this.close(1);
      }
    }
  }

  private addBinaryClauses(isHeld: Uint8Array, memberships: Memberships): void {
    const { binaries, literalCount } = this.view;
    for (let first: Lit = 0; first < literalCount; first++) {
      if (isHeld[negate(first)] === 0 || binaries.size(first) === 0) {
        continue;
      }
      memberships.markMatesOf(negate(first));
      let room = MAX_BINARIES_PER_LITERAL;
      for (let at = binaries.start(first); at < binaries.end(first) && room > 0; at++) {
        const second = binaries.items[at];
        const wasSeen = second < first && isHeld[negate(second)] === 1;
        if (!wasSeen && !memberships.isMate(negate(second))) {
          this.literals.entries.push(first);
          this.literals.entries.push(second);
          this.close(1);
          room--;
        }
      }
    }
  }

  private close(bound: number): void {
    const { literals } = this;
    literals.close();
    for (let index = literals.start(this.count); index < literals.entries.length; index++) {
      this.isHeld[literals.entries.items[index]] = 1;
    }
    this.bounds.push(bound);
  }
}
