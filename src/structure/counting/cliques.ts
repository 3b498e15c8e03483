import type { Effort } from '../../base/effort.js';
import { IntVector } from '../../base/int-vector.js';
import { negate, type Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import type { ClauseView } from '../clause-view.js';
import type { Analysis } from '../findings.js';
import { forEachIndex } from '../for-each-index.js';
import { Memberships } from './memberships.js';

export const MIN_GROUP_SIZE = 3;
/** These two bounds keep the work linear where binary clauses are dense. */
const MAX_MEMBERSHIPS = 5;
const MAX_FAILURES = 4;
/** Up to this ratio of lengths, merging two lists beats searching the longer one. */
const MERGE_RATIO = 8;

/** Recovers at-most-one groups that are written pairwise: cliques among the binary clauses. */
export function* recoverCliques({ view, findings, effort }: Analysis): Work<void> {
  const finder = new CliqueFinder(view, findings.atMostOnes, effort);
  // Whole clauses come first, so that no domain is missed among the many cliques of a coloring.
  yield* forEachIndex(view.long.count, effort, (clause) => finder.tryClause(clause));
  yield* forEachIndex(view.literalCount, effort, (literal) => finder.tryLiteral(literal));
  findings.counts.atMostOneGroups = findings.atMostOnes.length;
}

/** It works on the complements of a group's literals, as the binary clauses hold them. */
class CliqueFinder {
  private readonly memberships: Memberships;
  private readonly members = new IntVector();
  private readonly candidates = new IntVector();

  constructor(
    private readonly view: ClauseView,
    groups: Int32Array[],
    private readonly effort: Effort,
  ) {
    this.memberships = new Memberships(groups, view.literalCount);
  }

  tryClause(clause: number): void {
    if (this.isExclusive(clause)) {
      this.memberships.add(this.view.long.view(clause).slice());
    }
  }

  tryLiteral(literal: Lit): void {
    if (this.view.binaries.size(negate(literal)) >= MIN_GROUP_SIZE - 1) {
      this.cover(literal);
    }
  }

  private isExclusive(clause: number): boolean {
    const { long, binaries } = this.view;
    const literals = long.entries.items;
    const start = long.start(clause);
    const end = long.end(clause);
    this.effort.spend(1);
    for (let index = start; index < end; index++) {
      if (binaries.size(negate(literals[index])) < end - start - 1) {
        return false;
      }
    }
    for (let index = start + 1; index < end; index++) {
      this.effort.spend(index - start);
      for (let earlier = start; earlier < index; earlier++) {
        if (!binaries.has(negate(literals[index]), negate(literals[earlier]))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Grows a clique from each of the literal's exclusions that no group holds yet. */
  private cover(literal: Lit): void {
    const { memberships } = this;
    const { binaries } = this.view;
    const seed = negate(literal);
    let failures = 0;
    if (this.isFull(seed)) {
      return;
    }
    this.effort.spend(memberships.markMatesOf(literal) >> 2);
    for (let at = binaries.start(seed); at < binaries.end(seed); at++) {
      const partner = binaries.items[at];
      const isLoner = binaries.size(partner) < MIN_GROUP_SIZE - 1;
      if (isLoner || memberships.isMate(negate(partner)) || this.isFull(partner)) {
        continue;
      }
      this.grow(seed, partner);
      if (this.members.length >= MIN_GROUP_SIZE) {
        memberships.add(this.members.view().map(negate));
      } else {
        failures++;
      }
      if (failures === MAX_FAILURES || this.isFull(seed)) {
        return;
      }
    }
  }

  private grow(first: Lit, second: Lit): void {
    const { members, candidates } = this;
    const { binaries } = this.view;
    const sparser = binaries.size(first) < binaries.size(second) ? first : second;
    members.clear();
    members.push(first);
    members.push(second);
    candidates.clear();
    candidates.pushRange(binaries.items, binaries.start(sparser), binaries.end(sparser));
    this.keepPartnersOf(sparser === first ? second : first);
    while (candidates.length > 0) {
      const next = candidates.pop();
      if (!this.isFull(next)) {
        members.push(next);
        this.keepPartnersOf(next);
      }
    }
  }

  private keepPartnersOf(member: Lit): void {
    const { binaries } = this.view;
    const { items, length } = this.candidates;
    const partners = binaries.items;
    const end = binaries.end(member);
    const merges = binaries.size(member) <= MERGE_RATIO * length;
    let at = binaries.start(member);
    let kept = 0;
    for (let index = 0; index < length; index++) {
      const candidate = items[index];
      while (merges && at < end - 1 && partners[at] < candidate) {
        at++;
      }
      if (merges ? partners[at] === candidate : binaries.has(member, candidate)) {
        items[kept++] = candidate;
      }
    }
    this.candidates.length = kept;
    this.effort.spend(2 + length);
  }

  private isFull(member: Lit): boolean {
    return this.memberships.counts[negate(member)] >= MAX_MEMBERSHIPS;
  }
}
