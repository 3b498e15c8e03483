import type { Effort } from '../../base/effort.js';
import { ListPool } from '../../base/list-pool.js';
import { atomOf, isNegative, negate, positive, type Atom, type Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import { forEachIndex } from '../for-each-index.js';
import { ITE, MAJORITY, type Circuit } from './circuit.js';
import { hasClause, TERNARY, type ClauseGroups } from './clause-groups.js';

const ALL_SIGNS = (1 << TERNARY) - 1;
/** Pairs are matched each with each, so an atom with more entries than this is passed over. */
const MAX_ENTRIES = 128;

/**
 * Finds ITE and majority gates. Both are made of pairs of clauses over the same three atoms, which
 * are listed under each atom that could be the output.
 */
export class TernaryGates {
  /** By atom: pairs of a condition, and the literal that the atom equals under it. */
  private readonly branches = new ListPool();
  /** By atom: pairs of literals whose value it takes whenever they agree. */
  private readonly votes = new ListPool();

  constructor(
    private readonly groups: ClauseGroups,
    private readonly circuit: Circuit,
    private readonly atomCount: number,
  ) {
    this.branches.grow(atomCount);
    this.votes.grow(atomCount);
  }

  *find(effort: Effort): Work<void> {
    yield* forEachIndex(this.groups.table.count, effort, (group) =>
      effort.spend(this.listPairs(group)),
    );
    yield* forEachIndex(this.atomCount, effort, (atom) =>
      effort.spend(this.matchBranches(atom) + this.matchVotes(atom)),
    );
  }

  /** This and the two matchers give the ticks spent. */
  private listPairs(group: number): number {
    const signSet = this.groups.signSets[group];
    const hasPair = (signSet & (signSet - 1)) !== 0;
    if (!hasPair) {
      return 1;
    }
    const atoms = this.groups.table.lists.view(group);
    for (let signs = 0; signs <= ALL_SIGNS; signs++) {
      if (!hasClause(signSet, signs)) {
        continue;
      }
      const literalAt = (place: number): Lit =>
        positive(atoms[place % TERNARY]) | ((signs >> (place % TERNARY)) & 1);
      for (let place = 0; place < TERNARY; place++) {
        const first = literalAt(place);
        const second = literalAt(place + 1);
        const third = literalAt(place + 2);
        // Of two clauses that pair up, the one with the output positive speaks for both.
        if (hasClause(signSet, signs ^ ALL_SIGNS ^ (1 << place))) {
          this.listBranch(negate(first), second, third);
          this.listBranch(negate(first), third, second);
        }
        if (hasClause(signSet, signs ^ ALL_SIGNS) && !isNegative(first)) {
          this.votes.pushPair(atomOf(first), negate(second), negate(third));
        }
      }
    }
    return ALL_SIGNS;
  }

  private listBranch(condition: Lit, output: Lit, other: Lit): void {
    if (!isNegative(output)) {
      this.branches.pushPair(atomOf(output), condition, negate(other));
    }
  }

  private matchBranches(output: Atom): number {
    const { entries } = this.branches;
    const start = this.branches.start(output);
    const end = this.branches.end(output);
    if (end - start > MAX_ENTRIES) {
      return 1;
    }
    for (let first = start; first < end; first += 2) {
      for (let second = first + 2; second < end; second += 2) {
        if (entries[first] === negate(entries[second])) {
          const inputs = [entries[first], entries[first + 1], entries[second + 1]];
          this.circuit.add(ITE, positive(output), inputs);
        }
      }
    }
    return 1 + end - start;
  }

  /** Three pairs make a triangle. It is found from the two that share its least literal. */
  private matchVotes(output: Atom): number {
    const { entries } = this.votes;
    const start = this.votes.start(output);
    const end = this.votes.end(output);
    if (end - start > MAX_ENTRIES) {
      return 1;
    }
    for (let first = start; first < end; first += 2) {
      const least = Math.min(entries[first], entries[first + 1]);
      const middle = Math.max(entries[first], entries[first + 1]);
      for (let second = first + 2; second < end; second += 2) {
        const last = Math.max(entries[second], entries[second + 1]);
        const sharesLeast = Math.min(entries[second], entries[second + 1]) === least;
        if (sharesLeast && this.isVote(positive(output), middle, last)) {
          this.circuit.add(MAJORITY, positive(output), [least, middle, last]);
        }
      }
    }
    return 1 + end - start;
  }

  private isVote(output: Lit, first: Lit, second: Lit): boolean {
    return (
      this.groups.hasTernary(output, negate(first), negate(second)) &&
      this.groups.hasTernary(negate(output), first, second)
    );
  }
}
