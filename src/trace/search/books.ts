import { IntVector } from '../../base/int-vector.js';
import { negate, type Lit } from '../../base/literal.js';
import type { Strategy } from '../choices.js';
import type { Clause } from '../task.js';
import { ClauseQueue } from './clause-queue.js';

/**
 * The clauses, with the bookkeeping that the engine's watched literals avoid: each knows how many
 * of its literals are true and how many are not false, and every assignment updates them all.
 */
export class Books {
  readonly clauses: Clause[] = [];
  /** By literal, the clauses that have it. */
  private readonly occurrences: IntVector[];
  private readonly trueCounts = new IntVector();
  /** In an unsatisfied clause, these are the open literals. */
  private readonly unfalsifiedCounts = new IntVector();
  /** Every unit or falsified clause is in its queue, beside some that no longer are. */
  private readonly units = new ClauseQueue();
  private readonly falsified = new ClauseQueue();

  constructor(
    atomCount: number,
    private readonly order: Strategy['propagate'],
  ) {
    this.occurrences = Array.from({ length: 2 * atomCount }, () => new IntVector());
  }

  /** None of the clause's literals may be true, and `openCount` of them are not false. */
  add(clause: Clause, openCount: number): void {
    const index = this.clauses.push(clause) - 1;
    clause.literals.forEach((literal) => this.occurrences[literal].push(index));
    this.trueCounts.push(0);
    this.unfalsifiedCounts.push(openCount);
    this.review(index);
  }

  clausesWith(literal: Lit): Int32Array {
    return this.occurrences[literal].view();
  }

  /** Whether some clause has the literal or its complement. */
  mentions(literal: Lit): boolean {
    return this.occurrences[literal].length + this.occurrences[negate(literal)].length > 0;
  }

  isSatisfied(clause: number): boolean {
    return this.trueCounts.items[clause] > 0;
  }

  /** Of an unsatisfied clause. */
  openCount(clause: number): number {
    return this.unfalsifiedCounts.items[clause];
  }

  firstUnsatisfied(): number | undefined {
    const clause = this.trueCounts.view().indexOf(0);
    return clause < 0 ? undefined : clause;
  }

  firstFalsified(): number | undefined {
    return this.falsified.first((clause) => this.openCount(clause) === 0);
  }

  firstUnit(): number | undefined {
    return this.units.first((clause) => !this.isSatisfied(clause) && this.openCount(clause) === 1);
  }

  /** The literal has become true. */
  enter(literal: Lit): void {
    this.adjust(this.trueCounts, literal, 1, 0);
    this.adjust(this.unfalsifiedCounts, negate(literal), -1, 1);
  }

  /** The literal is open again. */
  erase(literal: Lit): void {
    this.adjust(this.unfalsifiedCounts, negate(literal), 1, 1);
    this.adjust(this.trueCounts, literal, -1, 0);
  }

  /**
   * Changes one count of every clause that has the literal, and reviews those whose count is then
   * no more than `critical`. A long search spends its time here.
   */
  private adjust(tally: IntVector, literal: Lit, change: number, critical: number): void {
    const { items: clauses, length } = this.occurrences[literal];
    const counts = tally.items;
    for (let index = 0; index < length; index++) {
      const clause = clauses[index];
      const count = counts[clause] + change;
      counts[clause] = count;
      if (count <= critical) {
        this.review(clause);
      }
    }
  }

  private review(clause: number): void {
    if (!this.isSatisfied(clause) && this.openCount(clause) <= 1) {
      const queue = this.openCount(clause) === 0 ? this.falsified : this.units;
      queue.add(clause, this.order === 'shortest' ? this.clauses[clause].literals.length : 0);
    }
  }
}
