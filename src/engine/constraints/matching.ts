import type { IntLists } from '../../base/int-lists.js';
import { IntVector } from '../../base/int-vector.js';
import { FALSE, type Trail } from '../state/trail.js';

export const NOBODY = -1;

/**
 * A bipartite graph of members and keys. An edge is an index into `literals.entries`, and is alive
 * while its literal is not false.
 */
export interface KeyGraph {
  /** For each member, the literals by which it can take a key. */
  readonly literals: IntLists;
  /** By edge, its key. Keys are numbered from 0. */
  readonly keys: Int32Array;
  readonly keyCount: number;
}

/** Gives each member a key of its own, by live edges. Backtracking leaves a matching valid. */
export class Matching {
  /** By key, its member. */
  readonly owners: Int32Array;
  /** After a failed repair: members that have fewer keys between them than their number. */
  readonly reached = new IntVector();
  /** By member, its edge. */
  private readonly edges: Int32Array;
  private readonly ownersBefore: Int32Array;
  private readonly edgesBefore: Int32Array;
  /** By member, the member that wants its key, and by which edge. NOBODY while not reached. */
  private readonly claimants: Int32Array;
  private readonly claims: Int32Array;

  constructor(
    private readonly graph: KeyGraph,
    private readonly trail: Trail,
  ) {
    const memberCount = graph.literals.count;
    this.owners = new Int32Array(graph.keyCount).fill(NOBODY);
    this.edges = new Int32Array(memberCount).fill(NOBODY);
    this.ownersBefore = this.owners.slice();
    this.edgesBefore = this.edges.slice();
    this.claimants = new Int32Array(memberCount).fill(NOBODY);
    this.claims = new Int32Array(memberCount);
  }

  /** Finds new keys for the members that lost theirs. If it cannot, it changes nothing. */
  repair(): boolean {
    const { owners, edges, graph } = this;
    this.ownersBefore.set(owners);
    this.edgesBefore.set(edges);
    for (let member = 0; member < edges.length; member++) {
      if (edges[member] !== NOBODY && !this.isAlive(edges[member])) {
        owners[graph.keys[edges[member]]] = NOBODY;
        edges[member] = NOBODY;
      }
    }
    for (let member = 0; member < edges.length; member++) {
      if (edges[member] === NOBODY && !this.augment(member)) {
        owners.set(this.ownersBefore);
        edges.set(this.edgesBefore);
        return false;
      }
    }
    return true;
  }

  isAlive(edge: number): boolean {
    return this.trail.values[this.graph.literals.entries.items[edge]] !== FALSE;
  }

  /** Searches breadth first for a chain of members that can each pass their key on. */
  private augment(root: number): boolean {
    const { reached, claimants, owners } = this;
    const { literals, keys } = this.graph;
    while (reached.length > 0) {
      claimants[reached.pop()] = NOBODY;
    }
    reached.push(root);
    for (let next = 0; next < reached.length; next++) {
      const member = reached.items[next];
      for (let edge = literals.start(member); edge < literals.end(member); edge++) {
        if (!this.isAlive(edge)) {
          continue;
        }
        const owner = owners[keys[edge]];
        if (owner === NOBODY) {
          this.passKeysOn(member, edge);
          return true;
        }
        if (claimants[owner] === NOBODY) {
          claimants[owner] = member;
          this.claims[owner] = edge;
          reached.push(owner);
        }
      }
    }
    return false;
  }

  private passKeysOn(last: number, freeEdge: number): void {
    let edge = freeEdge;
    for (let member = last; member !== NOBODY; member = this.claimants[member]) {
      this.edges[member] = edge;
      this.owners[this.graph.keys[edge]] = member;
      edge = this.claims[member];
    }
  }
}
