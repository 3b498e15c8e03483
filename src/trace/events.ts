// Events are plain JSON. A literal is text in the user's names: `wa=red`, `wa≠red`, `rain`,
// `¬rain`, or `3` and `-3` in DIMACS. A position is an index into the trail, from 0.

/** Where a clause comes from, as far as that is known. */
export interface ClauseOrigin {
  /** The label of its constraint. */
  readonly label?: string;
  /** The line of its constraint in the source, from 1. */
  readonly line?: number;
  /** For one round of a `forall`, its bindings: `i = 1, j = 2`. */
  readonly instance?: string;
}

/** A clause: at least one of its literals holds. */
export interface TraceClause extends ClauseOrigin {
  /** `domain` says that a variable takes some value; `decision`, that a literal holds or not. */
  readonly kind: 'input' | 'assumption' | 'learned' | 'resolvent' | 'domain' | 'decision';
  /** `C1`, `A1`, `L1` and `R1` count the first four kinds. The other two go by their kind. */
  readonly name: string;
  /** Each stands once. With none, the clause is a contradiction. */
  readonly literals: readonly string[];
}

interface Assigns {
  /** What holds from now on. */
  readonly literal: string;
  /** The number of decisions on the trail, this entry included. */
  readonly level: number;
  /** The positions of the entries that it follows from. */
  readonly causes: readonly number[];
}

/** An event that puts a literal on the trail. */
export type TrailEntry =
  /** A guess, which opens a level. */
  | (Assigns & {
      readonly type: 'decide';
      /** Whether the `decide` option asked for it. */
      readonly forced: boolean;
    })
  | (Assigns & {
      readonly type: 'propagate';
      /** The clause that implies the literal, since all its others are false. */
      readonly clause: TraceClause;
    })
  /** The variable has no other value left. */
  | (Assigns & { readonly type: 'entail' })
  /** It falsifies no literal of an unsatisfied clause. */
  | (Assigns & { readonly type: 'pure' })
  /** The opposite decision has failed, in `dpll` mode. */
  | (Assigns & { readonly type: 'flip' })
  /** It satisfies the variable's bucket, in `resolution` mode. */
  | (Assigns & { readonly type: 'extend' });

interface Falsified {
  /** The positions of the entries that falsify the clause at hand. */
  readonly causes: readonly number[];
}

/** An event between a conflict and the return from it. */
export type AnalysisEvent =
  | (Falsified & {
      readonly type: 'conflict';
      /** The number of decisions on the trail. */
      readonly level: number;
      /** The clause whose literals are all false. */
      readonly clause: TraceClause;
    })
  /** One resolution. */
  | (Falsified & {
      readonly type: 'explain';
      /** The false literal that is resolved away. */
      readonly literal: string;
      /** The position of the entry that falsified it. */
      readonly position: number;
      /** The clause behind that entry. */
      readonly reason: TraceClause;
      /** The clause at hand after this step. */
      readonly resolvent: readonly string[];
    })
  | (Falsified & {
      readonly type: 'minimize';
      /** `root` drops literals that are false at level 0; the others, those that the rest falsify. */
      readonly rule: 'root' | 'local' | 'recursive';
      /** The literals that it drops. */
      readonly removed: readonly string[];
      /** The positions of the entries whose reasons it resolved with. */
      readonly positions: readonly number[];
      /** The clause at hand after this step. */
      readonly resolvent: readonly string[];
    })
  | (Falsified & {
      readonly type: 'learn';
      /** The clause that is added. */
      readonly clause: TraceClause;
      /** The unique implication point: the literal of the last entry that falsifies the clause. */
      readonly uip: string;
      /** The lowest level at which the clause is unit. */
      readonly level: number;
    });

/** The work of one trace. */
export interface TraceStats {
  /** The `conflict` events. */
  readonly conflicts: number;
  /** The conflicts above level 0. */
  readonly backtracks: number;
  /** The `decide` events. */
  readonly decisions: number;
  /** The `propagate` events. */
  readonly propagations: number;
  /** The `entail` events. */
  readonly entailments: number;
  /** The `explain` and `resolve` events. */
  readonly resolutions: number;
  /** The `learn` events. */
  readonly learned: number;
  /** The literals of all learned clauses together. */
  readonly learnedLiterals: number;
  /** The `restart` events. */
  readonly restarts: number;
  /** The wall time since the trace was asked for, the waits between its events included. */
  readonly seconds: number;
}

/** The last event of every trace. */
export type TraceResult = {
  readonly type: 'result';
  /** The work of the whole trace. */
  readonly stats: TraceStats;
} & (
  | {
      readonly status: 'sat';
      /** The value of each variable, by name. It has been checked against the constraints. */
      readonly model: Readonly<Record<string, string | number | boolean>>;
    }
  | { readonly status: 'unsat' }
  | {
      readonly status: 'unknown';
      /** What stopped the search. */
      readonly reason: 'time-limit' | 'conflict-limit' | 'interrupted';
    }
);

/** One step of the search; `type` tells which. */
export type TraceEvent =
  | TrailEntry
  | AnalysisEvent
  | {
      /** A `backjump` goes to where a learned clause is unit, and a `restart` to level 0. */
      readonly type: 'backjump' | 'backtrack' | 'restart';
      /** The level before the step. */
      readonly from: number;
      /** The level after it. Every entry above this one is undone. */
      readonly level: number;
    }
  | {
      readonly type: 'skip';
      /** A forced decision whose turn came when it was no longer open. */
      readonly literal: string;
      /** Whether it was true already, rather than false. */
      readonly holds: boolean;
    }
  | {
      readonly type: 'eliminate';
      /** The name of the variable that directional resolution turns to. */
      readonly variable: string;
      /** The clauses in its bucket. */
      readonly clauses: readonly TraceClause[];
    }
  /** One step of directional resolution. */
  | {
      readonly type: 'resolve';
      /** The value that it resolves on. */
      readonly literal: string;
      /** A clause that allows that value, and one that does not. */
      readonly premises: readonly [TraceClause, TraceClause];
      /** Their resolvent. */
      readonly clause: TraceClause;
    }
  /** The problem has no model. */
  | { readonly type: 'fail' }
  | TraceResult;
