// Events are plain JSON. A literal is text in the user's names: `wa=red`, `wa≠red`, `rain`,
// `¬rain`, or `3` and `-3` in DIMACS. A position is an index into the trail, from 0.

/** Where a clause comes from, as far as that is known. */
export interface ClauseOrigin {
  readonly label?: string;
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
  readonly literals: readonly string[];
}

interface Assigns {
  readonly literal: string;
  readonly level: number;
  /** The positions of the entries that it follows from. */
  readonly causes: readonly number[];
}

/** An event that puts a literal on the trail. */
export type TrailEntry =
  /** A guess, which opens a level. It is `forced` if the `decide` option asked for it. */
  | (Assigns & { readonly type: 'decide'; readonly forced: boolean })
  /** The clause's other literals are false. */
  | (Assigns & { readonly type: 'propagate'; readonly clause: TraceClause })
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
      readonly level: number;
      readonly clause: TraceClause;
    })
  /** One resolution, on a literal that the entry at `position` falsified. */
  | (Falsified & {
      readonly type: 'explain';
      readonly literal: string;
      readonly position: number;
      readonly reason: TraceClause;
      readonly resolvent: readonly string[];
    })
  /** Drops literals that are false at level 0 (`root`), or whose falsity the others imply. */
  | (Falsified & {
      readonly type: 'minimize';
      readonly rule: 'root' | 'local' | 'recursive';
      readonly removed: readonly string[];
      /** The entries whose reasons it resolved with. */
      readonly positions: readonly number[];
      readonly resolvent: readonly string[];
    })
  /** The clause is unit from `level` on. `uip` is the entry that falsifies its last literal. */
  | (Falsified & {
      readonly type: 'learn';
      readonly clause: TraceClause;
      readonly uip: string;
      readonly level: number;
    });

/** The work of one trace. */
export interface TraceStats {
  readonly conflicts: number;
  /** The conflicts above level 0. */
  readonly backtracks: number;
  readonly decisions: number;
  readonly propagations: number;
  readonly entailments: number;
  readonly resolutions: number;
  readonly learned: number;
  readonly learnedLiterals: number;
  readonly restarts: number;
  readonly seconds: number;
}

/** The last event of every trace. A model has been checked against the original constraints. */
export type TraceResult = { readonly type: 'result'; readonly stats: TraceStats } & (
  | { readonly status: 'sat'; readonly model: Readonly<Record<string, string | number | boolean>> }
  | { readonly status: 'unsat' }
  | { readonly status: 'unknown'; readonly reason: 'time-limit' | 'conflict-limit' | 'interrupted' }
);

/** One step of the search; `type` tells which. */
export type TraceEvent =
  | TrailEntry
  | AnalysisEvent
  /** Undoes every entry above `level`. */
  | {
      readonly type: 'backjump' | 'backtrack' | 'restart';
      readonly from: number;
      readonly level: number;
    }
  /** A forced decision whose turn came when it was true or false already. */
  | { readonly type: 'skip'; readonly literal: string; readonly holds: boolean }
  /** Directional resolution turns to a variable and the clauses in its bucket. */
  | {
      readonly type: 'eliminate';
      readonly variable: string;
      readonly clauses: readonly TraceClause[];
    }
  /** Directional resolution derives `clause` from the two `premises`. */
  | {
      readonly type: 'resolve';
      readonly literal: string;
      readonly premises: readonly [TraceClause, TraceClause];
      readonly clause: TraceClause;
    }
  /** The problem has no model. */
  | { readonly type: 'fail' }
  | TraceResult;
