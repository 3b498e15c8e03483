import type { Growable } from '../../base/growable.js';
import { IntLists } from '../../base/int-lists.js';
import { ListPool } from '../../base/list-pool.js';
import type { Lit } from '../../base/literal.js';
import type { Domain } from './domains.js';

/** An edge is the other domain, and what to add to a value's index to get the one it excludes. */
export const EDGE_SIZE = 2;

/** Compact forms of many binary clauses: groups with at most one true literal, and `u ≠ v`. */
export class Exclusions implements Growable {
  readonly groups = new IntLists();
  /** For each literal, the groups that it is in. */
  readonly groupsOf = new ListPool();
  /** For each domain, its edges. */
  readonly edges = new ListPool();
  edgeCount = 0;

  grow(atomCapacity: number): void {
    this.groupsOf.grow(2 * atomCapacity);
    this.edges.grow(atomCapacity);
  }

  /** The literals must be unassigned, and on distinct atoms. */
  addGroup(literals: ArrayLike<Lit>): void {
    const group = this.groups.count;
    this.groups.add(literals);
    for (let index = 0; index < literals.length; index++) {
      this.groupsOf.push(literals[index], group);
    }
  }

  /** `left ≠ right + offset`, for two different domains that have no value yet. */
  addEdge(left: Domain, right: Domain, offset: number): void {
    this.edgeCount++;
    this.edges.pushPair(left, right, -offset);
    this.edges.pushPair(right, left, offset);
  }
}
