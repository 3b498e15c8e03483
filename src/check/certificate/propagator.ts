import { listOccurrences, type KeyedLists } from '../../base/keyed-lists.js';
import { atomOf, isNegative, negate, NO_LITERAL, type Lit } from '../../base/literal.js';
import type { Problem } from '../../problem/problem.js';
import { BOOLEAN_SIZE, type Var } from '../../problem/variables.js';
import { Exclusions } from './exclusions.js';

/**
 * Unit propagation on a problem's clauses, domains and differences, as they were given. It is kept
 * plain, so that it can be trusted.
 */
export class Propagator {
  readonly exclusions: Exclusions;
  private readonly truths: Uint8Array;
  private readonly trail: Lit[] = [];
  private readonly occurrences: KeyedLists;
  private propagated = 0;
  private inConflict = false;

  constructor(private readonly problem: Problem) {
    const { clauses, variables } = problem;
    this.exclusions = new Exclusions(problem);
    this.truths = new Uint8Array(2 * variables.atomCount);
    this.occurrences = listOccurrences(clauses, this.truths.length);
    for (let clause = 0; clause < clauses.count; clause++) {
      this.visit(clauses.entries.items, clauses.start(clause), clauses.end(clause));
    }
    for (let variable = 0; variable < variables.count; variable++) {
      if (variables.size(variable) < BOOLEAN_SIZE) {
        this.visitDomain(variable);
      }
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
    const { occurrences } = this;
    const { clauses, variables } = this.problem;
    const literal = this.trail[this.propagated++];
    const falsified = negate(literal);
    for (let at = occurrences.start(falsified); at < occurrences.end(falsified); at++) {
      const clause = occurrences.items[at];
      this.visit(clauses.entries.items, clauses.start(clause), clauses.end(clause));
    }
    this.exclusions.forEachRival(literal, (rival) => this.assign(negate(rival)));
    const variable = variables.variableOf(atomOf(literal));
    if (isNegative(literal) && !variables.isBoolean(variable)) {
      this.visitDomain(variable);
    }
  }

  private visitDomain(variable: Var): void {
    const literals = this.problem.variables.literalsOf(variable);
    this.visit(literals, 0, literals.length);
  }

  private visit(literals: ArrayLike<Lit>, start: number, end: number): void {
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
