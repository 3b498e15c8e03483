import { namesInCore } from '../../api/results.js';
import type { StopReason } from '../../base/budget.js';
import type { Statistics } from '../../engine/statistics.js';
import type { FormatName } from '../../formats/input.js';
import type { FormulaRef } from '../../problem/formulas.js';
import type { Problem } from '../../problem/problem.js';
import type { Specification } from '../../problem/specification.js';
import type { Value } from '../../problem/values.js';
import type { Assignment, Var } from '../../problem/variables.js';
import { EXIT_ANSWERED, EXIT_STOPPED } from '../terminal/exit-codes.js';
import { print } from '../terminal/streams.js';

export interface Found {
  readonly assignment: Assignment;
  readonly specification: Specification;
  /** The variables to show, in ascending order, if not all. */
  readonly over?: readonly Var[];
  /** The objective's value, if it was optimized. */
  readonly cost?: number;
}

export type Verdict =
  | (Found & { readonly status: 'sat' })
  | (Found & { readonly status: 'optimal' })
  /** `core` is there when something was assumed: what conflicts, as the user wrote it. */
  | { readonly status: 'unsat'; readonly core?: readonly string[]; readonly reason?: string }
  | { readonly status: 'unknown'; readonly reason: StopReason; readonly best?: Found };

/** Everything that a style of output may show. */
export interface Answer {
  readonly verdict: Verdict;
  /** Unknown if the run stopped before that showed. */
  readonly format: FormatName | undefined;
  /** Remarks for a person. */
  readonly notes: readonly string[];
  readonly statistics: Readonly<Statistics>;
  readonly seconds: number;
}

/** What a model, or the lack of one, means to a command: in JSON, and for people. */
export interface Wording {
  readonly sat: { readonly status: string; readonly headline: string };
  readonly unsat: { readonly status: string; readonly headline: string };
  readonly core: string;
}

/** An answer in one style of output. */
export interface Report {
  readonly text: Iterable<string>;
  readonly exitCode: number;
}

/** Gives the exit code. */
export function printReport({ text, exitCode }: Report): number {
  print(text);
  return exitCode;
}

/** The exit code of every style but the competition's. */
export function exitCodeOf({ verdict }: Answer): number {
  return verdict.status === 'unknown' ? EXIT_STOPPED : EXIT_ANSWERED;
}

/** The user's words for the members of a core. Undefined if nothing was assumed. */
export function coreInWords(
  core: readonly FormulaRef[],
  assumed: ReadonlyMap<FormulaRef, string>,
): string[] | undefined {
  return assumed.size > 0 ? namesInCore(core, assumed) : undefined;
}

/** The model to show, if there is one. */
export function modelIn(verdict: Verdict): Found | undefined {
  if (verdict.status === 'unknown') {
    return verdict.best;
  }
  return verdict.status === 'unsat' ? undefined : verdict;
}

/** The other formats get the competitions' output. */
export function isForPeople(format: Answer['format']): boolean {
  return format === 'fds' || format === 'aiger';
}

/** Like `userVariables`, but a model of millions is printed without a list of them. */
export function* shownVariables({ variables }: Problem): Generator<Var> {
  for (let variable = 0; variable < variables.count; variable++) {
    if (!variables.isHelper(variable)) {
      yield variable;
    }
  }
}

export function valueOf({ specification, assignment }: Found, variable: Var): Value {
  return specification.problem.names.valuesOf(variable).at(assignment[variable]);
}
