import type { Budget, StopReason } from '../base/budget.js';
import type { Lit } from '../base/literal.js';
import type { Assignment, Variables } from '../problem/variables.js';
import type { Strategy } from './choices.js';
import type { TraceClause, TraceEvent } from './events.js';
import type { Vocabulary } from './vocabulary.js';

/** Distinct literals, of which at least one holds, and how events show them. */
export interface Clause {
  readonly literals: readonly Lit[];
  readonly shown: TraceClause;
}

/** All that the step-by-step solver is given. */
export interface Task {
  readonly variables: Variables;
  readonly clauses: readonly Clause[];
  readonly vocabulary: Vocabulary;
  readonly strategy: Strategy;
  /** The first decisions, each used once. */
  readonly forced: readonly Lit[];
  /** Whenever one of these is open, the first such is decided before the branching rule is asked. */
  readonly preferred: readonly Lit[];
  readonly budget: Budget;
  readonly counts: Counts;
}

export class Counts {
  conflicts = 0;
  backtracks = 0;
  decisions = 0;
  propagations = 0;
  entailments = 0;
  resolutions = 0;
  learned = 0;
  learnedLiterals = 0;
  restarts = 0;
}

export type Outcome =
  | { readonly status: 'sat'; readonly assignment: Assignment }
  | { readonly status: 'unsat' }
  | { readonly status: 'unknown'; readonly reason: StopReason };

/** In place of an event, it lets the driver look up from work that has nothing to show. */
export const PAUSE = Symbol('pause');

export type Steps<Result = void> = Generator<TraceEvent | typeof PAUSE, Result, void>;
