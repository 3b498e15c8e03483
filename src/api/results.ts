// What the answers of models and solvers have in common.
import type { Stats } from './stats.js';

/** Any answer. */
export interface Answer {
  /** The work that the call took. */
  readonly stats: Stats;
}

/** There is no solution under the assumptions. */
export interface Unsatisfiable<Assumption> extends Answer {
  readonly status: 'unsat';
  /** Assumptions that suffice for the conflict. If empty, the constraints conflict on their own. */
  readonly core: Assumption[];
  /** The argument in a line, for people, when counting or parity gave the answer. */
  readonly reason?: string;
}

/** The search stopped before it had an answer. Asking again goes on with what was learned. */
export interface Unknown extends Answer {
  readonly status: 'unknown';
  /** The limit that ran out, or `interrupted` after an abort. */
  readonly reason: 'time-limit' | 'conflict-limit' | 'interrupted';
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
