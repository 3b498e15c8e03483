import { IntVector } from '../../base/int-vector.js';
import { negate, type Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import type { ClauseView } from '../clause-view.js';
import type { Analysis } from '../findings.js';
import { MIN_GROUP_SIZE } from './cliques.js';
import { Credit } from './credit.js';
import { Memberships } from './memberships.js';

const BASE_CREDIT = 20_000;
const CREDIT_PER_LITERAL = 1 / 32;
/** A ladder's group takes a few ticks for each pair of its members. */
const CREDIT_PER_PAIR = 12;
const MAX_ATTEMPTS = 3;
/** Counting needs a literal in two groups: that of its own clause, and one across. */
const MAX_GROUPS = 2;

/**
 * Recovers at-most-one groups whose exclusions run through helper variables, as in the ladder,
 * commander, product and binary encodings. Probing a literal shows all that it excludes.
 */
export function* recoverLadders({ problem, view, findings, effort }: Analysis): Work<void> {
  const credit = new Credit(effort, BASE_CREDIT + CREDIT_PER_LITERAL * problem.size);
  const clauses = clausesThatImply(view);
  if (clauses.length === 0) {
    return;
  }
  yield;
  const finder = new LadderFinder(view, findings.atMostOnes, credit);
  for (const clause of clauses) {
    // A clause is of use to counting only if all its literals are in groups.
    for (let at = view.long.start(clause); at < view.long.end(clause) && !credit.isSpent; at++) {
      if (!finder.cover(view.long.entries.items[at])) {
        break;
      }
      if (effort.takePause()) {
        yield;
      }
    }
    if (credit.isSpent) {
      break;
    }
  }
  findings.counts.atMostOneGroups = findings.atMostOnes.length;
}

class LadderFinder {
  private readonly memberships: Memberships;
  /** By literal: the size of its longest clause. Helpers occur in short ones only. */
  private readonly ranks: Int32Array;
  private readonly isProbed: Uint8Array;
  /** By literal: how many of the groups found here it lies in. */
  private readonly groupCounts: Int32Array;
  private readonly implied = new IntVector();
  private readonly stamps: Int32Array;
  private stamp = 0;

  constructor(
    private readonly view: ClauseView,
    groups: Int32Array[],
    private readonly credit: Credit,
  ) {
    this.memberships = new Memberships(groups, view.literalCount);
    this.ranks = longestClauseSizes(view);
    this.groupCounts = new Int32Array(view.literalCount);
    this.isProbed = new Uint8Array(view.literalCount);
    this.stamps = new Int32Array(view.literalCount);
  }

  /** Says whether the literal is in any group afterward. */
  cover(literal: Lit): boolean {
    if (this.isProbed[literal] === 0 && this.groupCounts[literal] < MAX_GROUPS) {
      this.isProbed[literal] = 1;
      this.growGroups(literal);
    }
    return this.memberships.counts[literal] > 0;
  }

  /** Grows groups from the seed's exclusions that neither a clause nor a group states. */
  private growGroups(seed: Lit): void {
    const { memberships, view } = this;
    this.credit.spend(memberships.markMatesOf(seed) >> 2);
    let excluded = this.excludedBy(seed);
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      const partner = excluded.find((other) => !view.hasBinary(negate(seed), negate(other)));
      if (partner === undefined || excluded.length < MIN_GROUP_SIZE - 1) {
        return;
      }
      const group = this.grow(seed, partner, excluded);
      if (group.length >= MIN_GROUP_SIZE) {
        memberships.add(Int32Array.from(group));
        group.forEach((member) => this.groupCounts[member]++);
      }
      excluded = excluded.filter((other) => other !== partner && !memberships.isMate(other));
    }
  }

  /** By falling rank, and without the seed's mates. */
  private excludedBy(seed: Lit): Lit[] {
    const { ranks, implied } = this;
    const excluded = [];
    this.probe(seed);
    for (let index = 1; index < implied.length; index++) {
      const other = negate(implied.items[index]);
      if (ranks[other] > 0 && other !== seed && !this.memberships.isMate(other)) {
        excluded.push(other);
      }
    }
    this.credit.spend(2 * excluded.length);
    return excluded.sort((left, right) => ranks[right] - ranks[left]);
  }

  private grow(seed: Lit, partner: Lit, excluded: Lit[]): Lit[] {
    const group = [seed];
    let candidates = excluded;
    let next = partner;
    while (candidates.length > 0 && !this.credit.isSpent) {
      group.push(next);
      this.credit.earn(CREDIT_PER_PAIR * (group.length > 2 ? group.length : 0));
      this.probe(next);
      candidates = candidates.filter((other) => other !== next && this.isImplied(negate(other)));
      next = candidates[0];
    }
    return group;
  }

  /** Follows the binary clauses from the literal. */
  private probe(literal: Lit): void {
    const { implied, stamps } = this;
    const { binaries } = this.view;
    const stamp = ++this.stamp;
    implied.clear();
    implied.push(literal);
    stamps[literal] = stamp;
    for (let index = 0; index < implied.length; index++) {
      const falsified = negate(implied.items[index]);
      for (let at = binaries.start(falsified); at < binaries.end(falsified); at++) {
        const consequence = binaries.items[at];
        if (stamps[consequence] !== stamp) {
          stamps[consequence] = stamp;
          implied.push(consequence);
        }
      }
      this.credit.spend(1 + (binaries.size(falsified) >> 2));
    }
  }

  private isImplied(literal: Lit): boolean {
    return this.stamps[literal] === this.stamp;
  }
}

/** The long clauses whose literals all imply something, the longest first. */
function clausesThatImply({ long, binaries }: ClauseView): number[] {
  const literals = long.entries.items;
  const bySize: number[][] = [];
  for (let clause = 0; clause < long.count; clause++) {
    const end = long.end(clause);
    let index = long.start(clause);
    while (index < end && binaries.size(negate(literals[index])) > 0) {
      index++;
    }
    if (index === end) {
      (bySize[end - long.start(clause)] ??= []).push(clause);
    }
  }
  return bySize.reverse().flat();
}

function longestClauseSizes({ long, literalCount }: ClauseView): Int32Array {
  const sizes = new Int32Array(literalCount);
  const literals = long.entries.items;
  for (let clause = 0; clause < long.count; clause++) {
    const size = long.end(clause) - long.start(clause);
    for (let index = long.start(clause); index < long.end(clause); index++) {
      sizes[literals[index]] = Math.max(sizes[literals[index]], size);
    }
  }
  return sizes;
}
