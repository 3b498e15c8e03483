import type { IntVector } from '../../base/int-vector.js';
import type { Lit } from '../../base/literal.js';
import type { Constraints } from './constraints.js';
import { constraintReason, type Reason } from './reason.js';
import type { Trail } from './trail.js';

/** A propagator's answer to a notification. */
export const KEEP_WATCHING = 0;
export const STOP_WATCHING = 1;
export const CONFLICT = 2;
export type Response = typeof KEEP_WATCHING | typeof STOP_WATCHING | typeof CONFLICT;

/**
 * A constraint that is not a clause. It implies literals with its own `reason`, and is asked for
 * the clause behind one only if conflict analysis gets there. It is created at the root, over
 * unassigned atoms, and must reject every full assignment that violates it.
 */
export abstract class Propagator {
  /** Whether it is waiting for `propagate` to be called. */
  scheduled = false;
  readonly id: number;
  protected readonly reason: Reason;
  protected readonly trail: Trail;

  constructor(protected readonly constraints: Constraints) {
    this.id = constraints.enroll(this);
    this.reason = constraintReason(this.id);
    this.trail = constraints.trail;
  }

  /** A watched literal has become true. The tag is the one that it was watched with. */
  notify(_literal: Lit, _tag: number): Response {
    this.constraints.schedule(this);
    return KEEP_WATCHING;
  }

  /** The costlier reasoning, once all cheaper rules are done. Gives false on a conflict. */
  propagate(): boolean {
    return true;
  }

  /** Takes back, latest first, a change that it logged with `logUndo`. */
  undo(_tag: number): void {}

  /** Adds literals, all false before this trail position, whose falsity implies the literal. */
  abstract explain(literal: Lit, before: number, clause: IntVector): void;
}
