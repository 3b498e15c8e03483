import { placeOf } from '../../base/arrays.js';
import { StrongComponents, type Digraph } from '../../base/components.js';
import { IntVector } from '../../base/int-vector.js';
import { negate, type Lit } from '../../base/literal.js';
import type { Constraints } from '../state/constraints.js';
import { Propagator } from '../state/propagator.js';
import { Matching, NOBODY, type KeyGraph } from './matching.js';

/** Each fruitless run doubles the number of chances that are let pass, this often. */
const MAX_DOUBLINGS = 10;
const FRUITLESS_RUNS_BEFORE_PAUSING = 8;

/**
 * The counting half of all-different (Régin 1994). If some members have only as many keys between
 * them as their number, a Hall set, no other member can take those keys. Exclusion groups keep the
 * keys distinct, so this only prunes, and may rest while it finds nothing.
 */
export class HallSets extends Propagator implements Digraph {
  private readonly matching: Matching;
  private readonly components: StrongComponents;
  /** By component root, whether its members can pass keys on until one takes a free key. */
  private readonly canMakeRoom: Uint8Array;
  private readonly keyInSet: Uint8Array;
  private readonly members = new IntVector();
  private readonly conflict = new IntVector();
  private fruitlessRuns = 0;
  private pause = 0;

  /** No literal may belong to two members. */
  constructor(
    constraints: Constraints,
    private readonly graph: KeyGraph,
  ) {
    super(constraints);
    this.matching = new Matching(graph, this.trail);
    this.components = new StrongComponents(graph.literals.count);
    this.canMakeRoom = new Uint8Array(graph.literals.count);
    this.keyInSet = new Uint8Array(graph.keyCount);
    for (const literal of graph.literals.entries.view()) {
      constraints.watchLiteral(negate(literal), this.id, 0);
    }
    constraints.schedule(this);
  }

  override propagate(): boolean {
    if (this.pause > 0 && this.trail.level > 0) {
      this.pause--;
      return true;
    }
    const size = this.trail.size;
    const consistent = this.matching.repair() ? this.prune() : this.reportShortage();
    this.constraints.spend(this.graph.keys.length >> 1);
    this.fruitlessRuns = consistent && this.trail.size === size ? this.fruitlessRuns + 1 : 0;
    const doublings = this.fruitlessRuns - FRUITLESS_RUNS_BEFORE_PAUSING;
    this.pause = doublings < 0 ? 0 : 1 << Math.min(doublings, MAX_DOUBLINGS);
    return consistent;
  }

  /** The smallest Hall set with the lost key. The present matching was valid back then too. */
  explain(literal: Lit, before: number, clause: IntVector): void {
    const { literals, keys } = this.graph;
    const { members, keyInSet } = this;
    const entries = literals.entries.items;
    const lostKey = keys[placeOf(entries, negate(literal))];
    keyInSet.fill(0);
    keyInSet[lostKey] = 1;
    members.clear();
    members.push(this.matching.owners[lostKey]);
    for (let next = 0; next < members.length; next++) {
      const member = members.items[next];
      for (let edge = literals.start(member); edge < literals.end(member); edge++) {
        if (keyInSet[keys[edge]] === 0 && !this.trail.isFalseBefore(entries[edge], before)) {
          keyInSet[keys[edge]] = 1;
          members.push(this.matching.owners[keys[edge]]);
        }
      }
    }
    this.addWaysOut(members, clause);
  }

  start(member: number): number {
    return this.graph.literals.start(member);
  }

  end(member: number): number {
    return this.graph.literals.end(member);
  }

  /** A live edge leads to the member that holds its key. */
  target(edge: number): number {
    return this.matching.isAlive(edge) ? this.matching.owners[this.graph.keys[edge]] : NOBODY;
  }

  private prune(): boolean {
    const { components, canMakeRoom, matching, graph } = this;
    components.find(this);
    const { roots, order } = components;
    canMakeRoom.fill(0);
    for (let index = 0; index < order.length; index++) {
      const member = order.items[index];
      for (let edge = this.start(member); edge < this.end(member); edge++) {
        if (!matching.isAlive(edge)) {
          continue;
        }
        const owner = matching.owners[graph.keys[edge]];
        if (owner === NOBODY || canMakeRoom[roots[owner]] === 1) {
          canMakeRoom[roots[member]] = 1;
        } else if (roots[owner] !== roots[member]) {
          if (!this.trail.imply(negate(graph.literals.entries.items[edge]), this.reason)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private reportShortage(): false {
    const { keyInSet, conflict, matching } = this;
    const crowded = matching.reached;
    keyInSet.fill(0);
    for (let index = 0; index < crowded.length; index++) {
      const member = crowded.items[index];
      for (let edge = this.start(member); edge < this.end(member); edge++) {
        if (matching.isAlive(edge)) {
          keyInSet[this.graph.keys[edge]] = 1;
        }
      }
    }
    conflict.clear();
    this.addWaysOut(crowded, conflict);
    this.constraints.fail(conflict);
    return false;
  }

  /** Adds the literals, all false, by which these members could have taken a key outside the set. */
  private addWaysOut(members: IntVector, clause: IntVector): void {
    const { literals, keys } = this.graph;
    for (let index = 0; index < members.length; index++) {
      const member = members.items[index];
      for (let edge = literals.start(member); edge < literals.end(member); edge++) {
        if (this.keyInSet[keys[edge]] === 0) {
          clause.push(literals.entries.items[edge]);
        }
      }
    }
  }
}
