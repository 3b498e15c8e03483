import { IntLists } from '../../base/int-lists.js';
import { listOccurrences, type KeyedLists } from '../../base/keyed-lists.js';
import { negate, NO_LITERAL, type Lit } from '../../base/literal.js';
import type { Problem } from '../../problem/problem.js';
import { Exclusions } from './exclusions.js';

/**
 * Unit propagation on a problem's clauses, domains and differences, as they were given. It is kept
 * plain, so that it can be trusted.
 */
export class Propagator {
  readonly exclusions: Exclusions;
  private readonly truths: Uint8Array;
  private readonly trail: Lit[] = [];
  /** The problem's own, and for each domain one that says that some value is taken. */
  private readonly clauses = new IntLists();
  private readonly occurrences: KeyedLists;
  /** Two for each clause: where its searches resume, so that a long one is not read again and again. */
  private readonly bookmarks: Int32Array;
  private propagated = 0;
  private inConflict = false;

  constructor(problem: Problem) {
    const { clauses } = this;
    const { variables } = problem;
    clauses.addFrom(problem.clauses, 0, problem.clauses.count);
    for (let variable = 0; variable < variables.count; variable++) {
      if (!variables.isBoolean(variable)) {
        clauses.add(variables.literalsOf(variable));
      }
    }
    this.exclusions = new Exclusions(problem);
    this.truths = new Uint8Array(2 * variables.atomCount);
    this.occurrences = listOccurrences(clauses, this.truths.length);
    this.bookmarks = new Int32Array(2 * clauses.count);
    for (let clause = 0; clause < clauses.count; clause++) {
      this.visit(clause);
    }
    this.propagate();
  }

  isLiteral(literal: Lit): boolean {
    return Number.isInteger(literal) && literal >= 0 && literal < this.truths.length;
  }

  isFalse(literal: Lit): boolean {
    return this.truths[negate(literal)] === 1;
  }

  /** Whether propagating the assumptions ends in a conflict. */
  refutes(assumptions: Iterable<Lit>): boolean {
    return this.supposing(assumptions, () => {
      this.propagate();
      return this.inConflict;
    });
  }

  /** Runs the test while the assumptions hold. They are not propagated until the test needs it. */
  supposing(assumptions: Iterable<Lit>, test: () => boolean): boolean {
    const { propagated, inConflict } = this;
    const size = this.trail.length;
    for (const literal of assumptions) {
      this.assign(literal);
    }
    const verdict = test();
    while (this.trail.length > size) {
      this.truths[this.trail.pop()!] = 0;
    }
    this.propagated = propagated;
    this.inConflict = inConflict;
    return verdict;
  }

  /** Whether propagation makes all the literals true, or ends in a conflict. It stops early. */
  entails(literals: Int32Array): boolean {
    for (let index = 0; index < literals.length; index++) {
      while (this.truths[literals[index]] === 0 && !this.inConflict) {
        if (this.propagated === this.trail.length) {
          return false;
        }
        this.propagateNext();
      }
    }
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
    while (this.propagated < this.trail.length && !this.inConflict) {
      this.propagateNext();
    }
  }

  private propagateNext(): void {
    const { clauses, occurrences } = this;
    const literals = clauses.entries.items;
    const literal = this.trail[this.propagated++];
    const falsified = negate(literal);
    for (let at = occurrences.start(falsified); at < occurrences.end(falsified); at++) {
      const clause = occurrences.items[at];
      const start = clauses.start(clause);
      // Most are binary, and need no search.
      if (clauses.end(clause) === start + 2) {
        this.assign(literals[start] === falsified ? literals[start + 1] : literals[start]);
      } else {
        this.visit(clause);
      }
    }
    this.exclusions.forEachRival(literal, (rival) => this.assign(negate(rival)));
  }

  private visit(clause: number): void {
    const first = this.findNotFalse(clause, 2 * clause, NO_LITERAL);
    if (first === NO_LITERAL) {
      this.inConflict = true;
    } else if (
      this.truths[first] === 0 &&
      this.findNotFalse(clause, 2 * clause + 1, first) === NO_LITERAL
    ) {
      this.assign(first);
    }
  }

  /** Goes once around the clause, from the bookmark on, and leaves that at what it finds. */
  private findNotFalse(clause: number, bookmark: number, skipped: Lit): Lit {
    const { clauses, bookmarks } = this;
    const start = clauses.start(clause);
    const size = clauses.end(clause) - start;
    let place = bookmarks[bookmark];
    for (let step = 0; step < size; step++) {
      const literal = clauses.entries.items[start + place];
      if (literal !== skipped && !this.isFalse(literal)) {
        bookmarks[bookmark] = place;
        return literal;
      }
      place = place + 1 < size ? place + 1 : 0;
    }
    return NO_LITERAL;
  }
}
