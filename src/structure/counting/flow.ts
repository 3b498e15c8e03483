import type { Effort } from '../../base/effort.js';
import { IntVector } from '../../base/int-vector.js';
import { KeyedLists } from '../../base/keyed-lists.js';
import type { Work } from '../../base/work.js';
import type { Premises } from './premises.js';

const NO_PREMISE = -1;

/**
 * Hands each pair of occurrences to one of its two premises, so that all reach their bounds. That
 * is a flow problem, and where it has no solution a set of premises needs more than it can get.
 * An end is an index into the pairs; flipping its lowest bit gives the other end of its pair.
 */
export class Flow {
  /** By premise: its ends. */
  readonly ends: KeyedLists;
  /** By premise: its true literals less its bound. Unpaired occurrences count as true. */
  private readonly surpluses: Int32Array;
  /** By end: 1 if its occurrence is the true one. */
  private readonly isTrue: Uint8Array;
  private readonly reached = new IntVector();
  /** By premise: its end through which the search came. */
  private readonly entrances: Int32Array;
  private readonly stamps: Int32Array;
  private stamp = 0;

  constructor(
    private readonly premises: Premises,
    private readonly pairs: Int32Array,
  ) {
    this.ends = new KeyedLists(premises.count);
    this.surpluses = new Int32Array(premises.count);
    this.isTrue = new Uint8Array(pairs.length);
    this.entrances = new Int32Array(premises.count);
    this.stamps = new Int32Array(premises.count);
    pairs.forEach((premise) => this.ends.announce(premise));
    this.ends.layOut();
    pairs.forEach((premise, end) => this.ends.add(premise, end));
    this.handOutGreedily();
  }

  /** The premise at the other end of the pair. */
  across(end: number): number {
    return this.pairs[end ^ 1];
  }

  /** A connected set of premises that cannot all reach their bounds. */
  *findShortage(effort: Effort): Work<Int32Array | undefined> {
    for (let premise = 0; premise < this.premises.count; premise++) {
      while (this.surpluses[premise] < 0 && !effort.isSpent) {
        const donor = this.findDonor(premise, effort);
        if (donor === NO_PREMISE) {
          return this.reached.view();
        }
        this.passAlong(donor, premise);
        if (effort.takePause()) {
          yield;
        }
      }
    }
    return undefined;
  }

  /** Each premise starts with all its literals true, and the one that can best spare it gives way. */
  private handOutGreedily(): void {
    const { premises, pairs, surpluses } = this;
    const undecided = new Int32Array(premises.count);
    for (let premise = 0; premise < premises.count; premise++) {
      surpluses[premise] = premises.size(premise) - premises.bounds.items[premise];
      undecided[premise] = this.ends.size(premise);
    }
    for (let end = 0; end < pairs.length; end += 2) {
      const first = pairs[end];
      const second = pairs[end + 1];
      const firstGivesWay =
        surpluses[first] * undecided[second] > surpluses[second] * undecided[first];
      surpluses[firstGivesWay ? first : second]--;
      this.isTrue[firstGivesWay ? end + 1 : end] = 1;
      undecided[first]--;
      undecided[second]--;
    }
  }

  /** Searches breadth first for a premise with a literal to spare. */
  private findDonor(needy: number, effort: Effort): number {
    const { ends, reached, stamps } = this;
    const stamp = ++this.stamp;
    reached.clear();
    reached.push(needy);
    stamps[needy] = stamp;
    for (let index = 0; index < reached.length; index++) {
      const premise = reached.items[index];
      effort.spend(ends.size(premise));
      for (let at = ends.start(premise); at < ends.end(premise); at++) {
        const end = ends.items[at];
        const other = this.across(end);
        if (this.isTrue[end] === 0 && stamps[other] !== stamp) {
          stamps[other] = stamp;
          this.entrances[other] = end ^ 1;
          if (this.surpluses[other] > 0) {
            return other;
          }
          reached.push(other);
        }
      }
    }
    return NO_PREMISE;
  }

  private passAlong(donor: number, needy: number): void {
    this.surpluses[donor]--;
    this.surpluses[needy]++;
    for (let premise = donor; premise !== needy;) {
      const end = this.entrances[premise];
      this.isTrue[end] = 0;
      this.isTrue[end ^ 1] = 1;
      premise = this.across(end);
    }
  }
}
