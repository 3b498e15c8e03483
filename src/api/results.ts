import { Budget, now, type Limits } from '../base/budget.js';
import { finish } from '../base/work.js';
import type { Assignment } from '../problem/variables.js';
import type { Session } from '../queries/session.js';
import { publicStats, type Stats } from './stats.js';

/** There is no solution under the assumptions. */
export interface Unsatisfiable<Assumption> {
  readonly status: 'unsat';
  /** Assumptions that suffice for the conflict. If empty, the constraints conflict on their own. */
  readonly core: Assumption[];
  /** The argument in a line, for people, when counting or parity gave the answer. */
  readonly reason?: string;
  readonly stats: Stats;
}

/** The search stopped before it had an answer. Asking again goes on with what was learned. */
export interface Unknown {
  readonly status: 'unknown';
  readonly reason: 'time-limit' | 'conflict-limit' | 'interrupted';
  readonly stats: Stats;
}

/**
 * Solves under the keys of `assumed`, literals or formulas, whose values are the caller's names.
 * @internal
 */
export function ask<Assumption, Solution>(
  session: Pick<Session, 'solve' | 'statistics'>,
  assumed: ReadonlyMap<number, Assumption>,
  limits: Limits,
  solutionOf: (assignment: Assignment, stats: Stats) => Solution,
): Solution | Unsatisfiable<Assumption> | Unknown {
  const start = now();
  const before = { ...session.statistics };
  const budget = new Budget(limits);
  const outcome = finish(session.solve([...assumed.keys()], budget), budget);
  const stats = publicStats(session.statistics, now() - start, before);
  switch (outcome.status) {
    case 'sat':
      return solutionOf(outcome.assignment, stats);
    case 'unsat':
      return { ...outcome, core: namesInCore(outcome.core, assumed), stats };
    case 'unknown':
      return { status: 'unknown', reason: outcome.reason, stats };
  }
}

/**
 * The caller's names for the members of a core, in the order in which they were assumed.
 * @internal
 */
export function namesInCore<Name>(
  core: readonly number[],
  assumed: ReadonlyMap<number, Name>,
): Name[] {
  const failed = new Set(core);
  return [...assumed].filter(([member]) => failed.has(member)).map(([, name]) => name);
}
