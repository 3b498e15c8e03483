import { IntLists } from '../../base/int-lists.js';
import { negate, negative, type Atom, type Lit } from '../../base/literal.js';
import { inSlices, type Work } from '../../base/work.js';
import type { ClauseRef } from '../state/clause-arena.js';
import { NO_DOMAIN, type Domain } from '../state/domains.js';
import { EDGE_SIZE } from '../state/exclusions.js';
import { overClauses, overLists } from '../state/passes.js';
import { RootClause } from '../state/root-clause.js';
import type { State } from '../state/state.js';
import { UNASSIGNED } from '../state/trail.js';

/** About how many literals `OpenClauses` would give. */
export function openClausesSize({ clauses, exclusions, domains, masks }: State): number {
  let size = clauses.arena.end + clauses.binaries.used + masks.count;
  for (let group = 0; group < exclusions.groups.count; group++) {
    size += (exclusions.groups.end(group) - exclusions.groups.start(group)) ** 2;
  }
  for (let domain = 0; domain < domains.count; domain++) {
    size +=
      exclusions.edges.size(domain) * (domains.values.end(domain) - domains.values.start(domain));
  }
  return size;
}

/**
 * The problem's own clauses that the root leaves open, with masks, groups and edges spelled out. The root
 * must be propagated. Domains need no clauses, since a walk moves from one value to another.
 */
export class OpenClauses {
  private readonly open = new IntLists();
  private readonly clause: RootClause;

  constructor(private readonly state: State) {
    this.clause = new RootClause(state);
  }

  *list(): Work<IntLists> {
    const { state } = this;
    const { kernel, clauses, exclusions, domains, options } = state;
    const slices = Math.ceil(openClausesSize(state) / options.slice);
    const overAll = (count: number, cover: (from: number, to: number) => void): Work<void> =>
      inSlices(count, Math.ceil(count / slices), cover);
    yield* overClauses(state, (from, to) => kernel.run(this, this.listLong, from, to));
    yield* overLists(state, clauses.binaries, (from, to) =>
      kernel.run(this, this.listBinaries, from, to),
    );
    yield* overAll(state.masks.count > 0 ? state.atomCount : 0, (from, to) =>
      kernel.run(this, this.listMasks, from, to),
    );
    yield* overAll(exclusions.groups.count, (from, to) =>
      kernel.run(this, this.listGroups, from, to),
    );
    yield* overAll(domains.count, (from, to) => kernel.run(this, this.listEdges, from, to));
    return this.open;
  }

  private listLong(from: ClauseRef, to: number): ClauseRef {
    const { clause, open } = this;
    const arena = this.state.clauses.arena;
    let ref = from;
    for (; ref < to; ref = arena.next(ref)) {
      const isOwn = !arena.isLearned(ref) && !arena.isGarbage(ref);
      if (isOwn && clause.set(arena.memory, ref, ref + arena.size(ref)) && !this.isDomainClause()) {
        open.entries.pushRange(clause.literals.items, 0, clause.literals.length);
        open.close();
      }
    }
    return ref;
  }

  /** Whether the clause says only that a variable has one of its open values. */
  private isDomainClause(): boolean {
    const { domains, trail } = this.state;
    const { items, length } = this.clause.literals;
    const domain = domains.domainOf(items[0]);
    for (let index = 0; index < length; index++) {
      if (domain === NO_DOMAIN || domains.domainOf(items[index]) !== domain) {
        return false;
      }
    }
    let openValues = 0;
    for (let index = domains.values.start(domain); index < domains.values.end(domain); index++) {
      openValues += Number(trail.values[domains.values.entries.items[index]] === UNASSIGNED);
    }
    return openValues === length;
  }

  private listBinaries(from: Lit, to: Lit): void {
    const binaries = this.state.clauses.binaries;
    for (let literal = from; literal < to; literal++) {
      for (let index = binaries.start(literal); index < binaries.end(literal); index++) {
        this.addPair(literal, binaries.entries[index]);
      }
    }
  }

  private listMasks(from: Atom, to: Atom): void {
    const others = this.clause.literals;
    for (let atom = from; atom < to; atom++) {
      this.state.masks.spellOut(atom, others);
      for (let index = 0; index < others.length; index++) {
        this.addPair(negative(atom), others.items[index]);
      }
    }
  }

  private listGroups(from: number, to: number): void {
    const groups = this.state.exclusions.groups;
    const members = groups.entries.items;
    for (let group = from; group < to; group++) {
      for (let first = groups.start(group); first < groups.end(group); first++) {
        for (let second = groups.start(group); second < groups.end(group); second++) {
          this.addPair(negate(members[first]), negate(members[second]));
        }
      }
    }
  }

  private listEdges(from: Domain, to: Domain): void {
    const edges = this.state.exclusions.edges;
    for (let domain = from; domain < to; domain++) {
      for (let edge = edges.start(domain); edge < edges.end(domain); edge += EDGE_SIZE) {
        this.spellOutEdge(domain, edges.entries[edge], edges.entries[edge + 1]);
      }
    }
  }

  private spellOutEdge(domain: Domain, neighbor: Domain, offset: number): void {
    const lists = this.state.domains.values;
    const literals = lists.entries.items;
    const own = lists.start(domain);
    const other = lists.start(neighbor) + offset;
    const end = Math.min(lists.end(domain) - own, lists.end(neighbor) - other);
    for (let value = Math.max(0, -offset); value < end; value++) {
      this.addPair(negate(literals[own + value]), negate(literals[other + value]));
    }
  }

  private addPair(first: Lit, second: Lit): void {
    const values = this.state.trail.values;
    if (first < second && values[first] === UNASSIGNED && values[second] === UNASSIGNED) {
      this.open.entries.push(first);
      this.open.entries.push(second);
      this.open.close();
    }
  }
}
