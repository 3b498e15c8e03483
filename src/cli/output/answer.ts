import type { StopReason } from '../../base/budget.js';
import type { Statistics } from '../../engine/statistics.js';
import type { FormatName } from '../../formats/input.js';
import type { Assignment } from '../../problem/variables.js';

export type Verdict =
  | { readonly status: 'sat'; readonly assignment: Assignment; readonly format: FormatName }
  /** `core` is there when literals were assumed: those that conflict, as the user wrote them. */
  | { readonly status: 'unsat'; readonly core?: readonly string[] }
  | { readonly status: 'unknown'; readonly reason: StopReason };

/** Everything that a style of output may show. */
export interface Answer {
  readonly verdict: Verdict;
  /** Remarks for a person. */
  readonly notes: readonly string[];
  readonly statistics: Readonly<Statistics>;
  readonly seconds: number;
}

/** An answer in one style of output. */
export interface Report {
  readonly text: Iterable<string>;
  readonly exitCode: number;
}
