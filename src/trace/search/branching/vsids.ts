import type { Lit } from '../../../base/literal.js';
import type { Trail } from '../trail.js';
import type { Brancher } from './brancher.js';
import { best } from './scores.js';

const DECAY = 0.95;

/** A literal's activity starts as its number of clauses, grows with each lesson, and fades. */
export class Vsids implements Brancher {
  private readonly activities: number[];
  private readonly candidates: Lit[];

  constructor(private readonly trail: Trail) {
    const { books, variables } = trail;
    const literals = Array.from({ length: 2 * variables.atomCount }, (_, literal) => literal);
    this.activities = literals.map((literal) => books.clausesWith(literal).length);
    this.candidates = literals.filter((literal) => books.mentions(literal));
  }

  choose(): Lit {
    const open = this.candidates.filter((literal) => this.trail.isOpen(literal));
    return best(open, (literal) => [this.activities[literal]]);
  }

  onConflict(_clause: number, lesson: readonly Lit[]): void {
    this.candidates.forEach((literal) => (this.activities[literal] *= DECAY));
    lesson.forEach((literal) => this.activities[literal]++);
  }
}
