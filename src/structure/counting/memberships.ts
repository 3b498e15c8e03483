import { IntVector } from '../../base/int-vector.js';
import type { Lit } from '../../base/literal.js';

const NO_LINK = 0;

/** Which at-most-one groups each literal lies in, and so which exclusions are accounted for. */
export class Memberships {
  /** By literal: how many groups it lies in. */
  readonly counts: Int32Array;
  /** By literal: its newest link. A link is a group's index and then the link before. */
  private readonly newest: Int32Array;
  private readonly links = new IntVector();
  private readonly stamps: Int32Array;
  private stamp = 0;

  constructor(
    private readonly groups: Int32Array[],
    literalCount: number,
  ) {
    this.counts = new Int32Array(literalCount);
    this.newest = new Int32Array(literalCount);
    this.stamps = new Int32Array(literalCount);
    this.links.push(NO_LINK);
    groups.forEach((_, index) => this.link(index));
  }

  /** Appends the group to the list that was given, and marks its members as mates. */
  add(group: Int32Array): void {
    this.link(this.groups.push(group) - 1);
    this.mark(group);
  }

  /** Makes mates of the literals that share a group with this one. Gives the ticks that took. */
  markMatesOf(literal: Lit): number {
    const links = this.links.items;
    let ticks = 1;
    this.stamp++;
    for (let link = this.newest[literal]; link !== NO_LINK; link = links[link + 1]) {
      const group = this.groups[links[link]];
      this.mark(group);
      ticks += group.length;
    }
    return ticks;
  }

  isMate(literal: Lit): boolean {
    return this.stamps[literal] === this.stamp;
  }

  private mark(group: Int32Array): void {
    for (let index = 0; index < group.length; index++) {
      this.stamps[group[index]] = this.stamp;
    }
  }

  private link(groupIndex: number): void {
    const group = this.groups[groupIndex];
    for (let index = 0; index < group.length; index++) {
      const literal = group[index];
      const link = this.links.length;
      this.links.push(groupIndex);
      this.links.push(this.newest[literal]);
      this.newest[literal] = link;
      this.counts[literal]++;
    }
  }
}
