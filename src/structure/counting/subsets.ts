import { IntVector } from '../../base/int-vector.js';
import { NO_LITERAL, type Lit } from '../../base/literal.js';
import { insertionSort } from '../../base/sort.js';
import type { Work } from '../../base/work.js';
import type { Cardinality } from '../../problem/certificate.js';
import type { ClauseView } from '../clause-view.js';
import type { Analysis } from '../findings.js';
import { ABSENT } from '../list-table.js';
import { Credit } from './credit.js';
import { MAX_CLAUSE_SIZE, overlappingClauses } from './overlaps.js';

const BASE_CREDIT = 20_000;
const CREDIT_PER_LITERAL = 1 / 32;
const CREDIT_PER_CLAUSE = 60;

/** Recovers at-most-k groups that are written as a clause for every k + 1 of their literals. */
export function* recoverSubsets({ problem, view, findings, effort }: Analysis): Work<void> {
  const credit = new Credit(effort, BASE_CREDIT + CREDIT_PER_LITERAL * problem.size);
  const candidates = yield* overlappingClauses(view.long);
  if (candidates.length === 0) {
    return;
  }
  yield* view.prepareOccurrences();
  const finder = new SubsetFinder(view, credit);
  for (let index = 0; index < candidates.length && !credit.isSpent; index++) {
    const clause = candidates[index];
    const group = finder.growFrom(clause);
    if (group !== undefined) {
      findings.cardinalities.push(group);
      findings.counts.atMostKGroups++;
    }
    if (effort.takePause()) {
      yield;
    }
  }
}

class SubsetFinder {
  /** By long clause: 1 if a group states it. */
  private readonly covered: Uint8Array;
  private readonly subset = new Int32Array(MAX_CLAUSE_SIZE);
  private readonly sorted = new Int32Array(MAX_CLAUSE_SIZE);
  private readonly witnesses = new IntVector();
  /** By literal: one more than the last clause that it was marked for. */
  private readonly marks: Int32Array;
  private members: Lit[] = [];
  private size = 0;

  constructor(
    private readonly view: ClauseView,
    private readonly credit: Credit,
  ) {
    this.covered = new Uint8Array(view.long.count);
    this.marks = new Int32Array(view.literalCount);
  }

  growFrom(clause: number): Cardinality | undefined {
    const { long, occurrences } = this.view;
    this.size = long.end(clause) - long.start(clause);
    if (this.covered[clause] === 1) {
      return undefined;
    }
    const rarest = this.markLiterals(clause);
    this.members = [];
    for (let at = occurrences.start(rarest); at < occurrences.end(rarest); at++) {
      const newcomer = this.soleNewcomer(occurrences.items[at], clause + 1);
      if (newcomer !== NO_LITERAL) {
        this.consider(newcomer, clause);
      }
    }
    this.credit.spend(occurrences.size(rarest));
    const bound = this.members.length - this.size + 1;
    return bound > 1 ? { literals: Int32Array.from(this.members), bound } : undefined;
  }

  /** Gives the literal with the fewest occurrences. */
  private markLiterals(clause: number): Lit {
    const { long, occurrences } = this.view;
    let rarest = long.entries.items[long.start(clause)];
    for (let index = long.start(clause); index < long.end(clause); index++) {
      const literal = long.entries.items[index];
      this.marks[literal] = clause + 1;
      if (occurrences.size(literal) < occurrences.size(rarest)) {
        rarest = literal;
      }
    }
    return rarest;
  }

  /** The one unmarked literal of a clause that is as long as the marked one. */
  private soleNewcomer(other: number, mark: number): Lit {
    const { long } = this.view;
    if (long.end(other) - long.start(other) !== this.size) {
      return NO_LITERAL;
    }
    let newcomer = NO_LITERAL;
    for (let index = long.start(other); index < long.end(other); index++) {
      const literal = long.entries.items[index];
      if (this.marks[literal] !== mark) {
        if (newcomer !== NO_LITERAL) {
          return NO_LITERAL;
        }
        newcomer = literal;
      }
    }
    return newcomer;
  }

  private consider(newcomer: Lit, clause: number): void {
    if (this.members.length === 0) {
      this.members = Array.from(this.view.long.view(clause));
    }
    this.witnesses.clear();
    this.subset[0] = newcomer;
    if (this.hasAllClauses(1, 0)) {
      this.members.push(newcomer);
      this.marks[newcomer] = clause + 1;
      for (const witness of this.witnesses.view()) {
        this.credit.earn(this.covered[witness] === 0 ? CREDIT_PER_CLAUSE : 0);
        this.covered[witness] = 1;
      }
    }
  }

  /** Whether every way to fill up `subset`, with members from the given one on, is a clause. */
  private hasAllClauses(filled: number, firstMember: number): boolean {
    const { members, subset, sorted, size } = this;
    if (filled === size) {
      sorted.set(subset);
      insertionSort(sorted, 0, size);
      this.witnesses.push(this.view.findLong(sorted, size));
      this.credit.spend(size);
      return this.witnesses.last() !== ABSENT;
    }
    for (let member = firstMember; member + size - filled <= members.length; member++) {
      subset[filled] = members[member];
      if (!this.hasAllClauses(filled + 1, member + 1)) {
        return false;
      }
    }
    return true;
  }
}
