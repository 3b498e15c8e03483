import { listOccurrences, type KeyedLists } from '../base/keyed-lists.js';
import { negate, NO_LITERAL, type Lit } from '../base/literal.js';
import type { Problem } from '../problem/problem.js';

/** Unit propagation on a problem as it was given. It is kept plain, so that it can be trusted. */
export class Propagator {
  private readonly truths: Uint8Array;
  private readonly trail: Lit[] = [];
  private readonly occurrences: KeyedLists;
  private readonly derivedWith = new Map<Lit, Int32Array[]>();
  private propagated = 0;
  private inConflict = false;

  constructor(private readonly problem: Problem) {
    const { clauses, variables } = problem;
    this.truths = new Uint8Array(2 * variables.atomCount);
    this.occurrences = listOccurrences(clauses, this.truths.length);
    for (let clause = 0; clause < clauses.count; clause++) {
      this.visit(clauses.entries.items, clauses.start(clause), clauses.end(clause));
    }
    this.propagate();
  }

  isLiteral(literal: Lit): boolean {
    return Number.isInteger(literal) && literal >= 0 && literal < this.truths.length;
  }

  isFalse(literal: Lit): boolean {
    return this.truths[negate(literal)] === 1;
  }

  /** Whether propagating the assumptions ends in a conflict, or else in a state that passes. */
  refutes(assumptions: Iterable<Lit>, orElse: () => boolean = () => false): boolean {
    if (this.inConflict) {
      return true;
    }
    const rootSize = this.trail.length;
    for (const literal of assumptions) {
      this.assign(literal);
    }
    this.propagate();
    const verdict = this.inConflict || orElse();
    while (this.trail.length > rootSize) {
      this.truths[this.trail.pop()!] = 0;
    }
    this.propagated = rootSize;
    this.inConflict = false;
    return verdict;
  }

  /** Adds the clause if it follows by unit propagation, and says whether it does. */
  derive(literals: ArrayLike<Lit>): boolean {
    const clause = Int32Array.from(literals);
    if (!clause.every((literal) => this.isLiteral(literal)) || !this.refutes(clause.map(negate))) {
      return false;
    }
    for (const literal of clause) {
      const clauses = this.derivedWith.get(literal) ?? [];
      clauses.push(clause);
      this.derivedWith.set(literal, clauses);
    }
    this.visit(clause, 0, clause.length);
    this.propagate();
    return true;
  }

  private assign(literal: Lit): void {
    if (this.isFalse(literal)) {
      this.inConflict = true;
    } else if (this.truths[literal] === 0) {
      this.truths[literal] = 1;
      this.trail.push(literal);
    }
  }

  private propagate(): void {
    const { occurrences } = this;
    const { clauses } = this.problem;
    while (this.propagated < this.trail.length && !this.inConflict) {
      const falsified = negate(this.trail[this.propagated++]);
      for (let at = occurrences.start(falsified); at < occurrences.end(falsified); at++) {
        const clause = occurrences.items[at];
        this.visit(clauses.entries.items, clauses.start(clause), clauses.end(clause));
      }
      for (const clause of this.derivedWith.get(falsified) ?? []) {
        this.visit(clause, 0, clause.length);
      }
    }
  }

  private visit(literals: Int32Array, start: number, end: number): void {
    let sole = NO_LITERAL;
    for (let index = start; index < end; index++) {
      const literal = literals[index];
      if (!this.isFalse(literal) && literal !== sole) {
        if (sole !== NO_LITERAL) {
          return;
        }
        sole = literal;
      }
    }
    if (sole === NO_LITERAL) {
      this.inConflict = true;
    } else {
      this.assign(sole);
    }
  }
}
