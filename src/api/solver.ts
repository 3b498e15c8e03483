import { MAX_ATOMS, MAX_LITERALS } from '../base/limits.js';
import { fromDimacs, negate, type Lit } from '../base/literal.js';
import { Problem } from '../problem/problem.js';
import type { Assignment } from '../problem/variables.js';
import { Session } from '../queries/solve/session.js';
import { Call } from './call.js';
import { checkInteger, listOf, show } from './checks.js';
import { Lock } from './lock.js';
import {
  checkAsyncOptions,
  checkSolveOptions,
  engineOptionsOf,
  type AsyncOptions,
  type Options,
  type SolveOptions,
} from './options.js';
import type { Answer, Unknown, Unsatisfiable } from './results.js';
import type { Stats } from './stats.js';

/** An assignment that satisfies a `Solver`. Later calls of the solver do not change it. */
export interface SolverSolution extends Answer {
  readonly status: 'sat';
  /** The true literal of each variable, in order: `[1, -2, 3]`. */
  readonly model: number[];
  /** Whether the literal is true. A variable that the solver had not seen is false. */
  value(literal: number): boolean;
}

/** The answer of `Solver.solve`; `status` tells which. */
export type SolverResult = SolverSolution | Unsatisfiable<number> | Unknown;

/**
 * An incremental SAT solver over DIMACS literals: `3` is variable 3, and `-3` its negation.
 * Variables need no declaration.
 */
export class Solver {
  readonly #session: Session;
  readonly #lock = new Lock('solver');

  /** A solver with no constraints. */
  constructor(options: Options = {}) {
    this.#session = new Session(new Problem(), engineOptionsOf(options));
  }

  /** Requires that at least one of the literals be true. There is no closing 0. */
  addClause(literals: Iterable<number>): void {
    const { problem } = this.#session;
    const clause = listOf(literals, 'a clause');
    if (problem.clauses.entries.length + clause.length > MAX_LITERALS) {
      throw new RangeError(`the clauses would pass the limit of ${MAX_LITERALS} literals`);
    }
    this.#admit(clause);
    for (const literal of clause) {
      problem.clauses.entries.push(fromDimacs(literal));
    }
    problem.clauses.close();
  }

  /** Requires that an odd number of the literals be true. */
  addXor(literals: Iterable<number>): void {
    this.#session.problem.xors.add(this.#packed(literals));
  }

  /** Requires that no more than `count` of the literals be true. A repeat counts each time. */
  addAtMost(literals: Iterable<number>, count: number): void {
    checkInteger(count, 'the count');
    const negations = this.#packed(literals).map(negate);
    const bound = negations.length - Math.max(count, -1);
    this.#session.problem.atLeasts.push({ literals: negations, bound });
  }

  /** Requires that `count` or more of the literals be true. A repeat counts each time. */
  addAtLeast(literals: Iterable<number>, count: number): void {
    checkInteger(count, 'the count');
    this.#session.problem.atLeasts.push({ literals: this.#packed(literals), bound: count });
  }

  /** Solves the constraints so far, keeping what it learns for the next call. */
  solve(options: SolveOptions<number> = {}): SolverResult {
    checkSolveOptions(options);
    const assumed = this.#assumed(options);
    const call = new Call(this.#session, options);
    return call.finish(call.solve(assumed, solutionOf));
  }

  /** Solves on this thread while the event loop goes on. Until it settles, other calls throw. */
  async solveAsync(options: AsyncOptions<number> = {}): Promise<SolverResult> {
    checkAsyncOptions(options);
    const assumed = this.#assumed(options);
    const call = new Call(this.#session, options);
    const work = call.solve(assumed, solutionOf);
    return this.#lock.holdAsync('solveAsync', () => call.finishAsync(work, options));
  }

  #assumed({ assume }: SolveOptions<number>): Map<Lit, number> {
    const literals = listOf(assume ?? [], 'assume');
    this.#admit(literals);
    return new Map(literals.map((literal) => [fromDimacs(literal), literal]));
  }

  #packed(given: Iterable<number>): Int32Array {
    const literals = listOf(given, 'the literals');
    this.#admit(literals);
    return Int32Array.from(literals, fromDimacs);
  }

  /** Checks all the literals, and only then makes their variables. */
  #admit(literals: readonly number[]): void {
    this.#lock.check();
    const { variables } = this.#session.problem;
    let highest = 0;
    for (const literal of literals) {
      checkLiteral(literal);
      highest = Math.max(highest, Math.abs(literal));
    }
    if (highest > variables.count) {
      variables.addBooleans(highest - variables.count);
    }
  }
}

function checkLiteral(literal: number): void {
  if (!Number.isInteger(literal)) {
    throw new TypeError(`a literal must be an integer, not ${show(literal)}`);
  }
  if (literal === 0) {
    throw new RangeError('0 is not a literal: variables count from 1, and lists need no closing 0');
  }
  if (Math.abs(literal) > MAX_ATOMS) {
    throw new RangeError(`the literal ${literal} is past the limit of ${MAX_ATOMS} variables`);
  }
}

function solutionOf(assignment: Assignment, stats: Stats): SolverSolution {
  const model: number[] = [];
  for (let number = 1; number <= assignment.length; number++) {
    model.push(assignment[number - 1] === 1 ? number : -number);
  }
  return {
    status: 'sat',
    model,
    value(literal) {
      checkLiteral(literal);
      const variableIsTrue = assignment[Math.abs(literal) - 1] === 1;
      return literal > 0 ? variableIsTrue : !variableIsTrue;
    },
    stats,
  };
}
