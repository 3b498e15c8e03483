// What the page and its workers say to each other. All of it is plain data.
import type { ConvertOptions, Culprit, Diagnostic, Stats, Value } from 'fdsat';
import type { TraceEvent, TraceOptions } from 'fdsat/trace';

export type Values = [name: string, value: Value][];

export interface Solution {
  readonly values: Values;
  /** How many variables were left out, for being too many to show. */
  readonly omitted: number;
  readonly cost?: number;
}

export interface Conflict {
  readonly culprits: readonly Pick<Culprit, 'label' | 'line' | 'text' | 'instance'>[];
  readonly minimal: boolean;
}

export type Verdict = 'sat' | 'optimal' | 'unsat';

export type SolveUpdate =
  | { kind: 'progress'; stats: Stats }
  | { kind: 'better'; stats: Stats; solution: Solution }
  | { kind: 'answer'; stats: Stats; verdict: Verdict; solution?: Solution; reason?: string }
  | { kind: 'conflict'; conflict: Conflict | undefined };

/** A model and a strategy. The same two always give the same steps. */
export interface Search {
  readonly text: string;
  readonly options: Pick<TraceOptions, 'mode' | 'branch' | 'learn'>;
}

export interface Step {
  readonly type: TraceEvent['type'];
  readonly description: string;
  /** The decision level after the step. */
  readonly level: number;
  /** The line of the model that its clause comes from. */
  readonly line?: number;
}

export interface Scene {
  readonly search: Search;
  /** How many of the steps have been taken. */
  readonly taken: number;
  readonly picture: 'implications' | 'tree';
}

export interface Drawing {
  readonly svg: string;
  /** The name of the node that the last step was about. */
  readonly focus?: string;
}

/** What each job is given, and what it sends back. */
export interface Jobs {
  check: { input: string; update: readonly Diagnostic[] };
  solve: { input: string; update: SolveUpdate };
  convert: {
    input: { text: string; options: ConvertOptions };
    update: { text: string; warnings: readonly Diagnostic[] };
  };
  trace: { input: Search; update: readonly Step[] };
  draw: { input: Scene; update: Drawing };
}

export interface Request<Name extends keyof Jobs> {
  readonly job: Name;
  readonly input: Jobs[Name]['input'];
}

/** A job sends any number of updates, and then one of the other two. */
export type Reply<Name extends keyof Jobs> =
  | { kind: 'update'; update: Jobs[Name]['update'] }
  | { kind: 'done' }
  | { kind: 'failed'; errors: readonly Diagnostic[] };
