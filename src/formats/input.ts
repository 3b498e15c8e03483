import type { Diagnostic } from '../base/errors.js';
import type { Lit } from '../base/literal.js';
import type { Graph } from '../problem/graph.js';
import type { Problem } from '../problem/problem.js';
import type { Var } from '../problem/variables.js';

const FORMAT_NAMES = [
  'cnf',
  'fd',
  'xcnf',
  'knf',
  'icnf',
  'wcnf',
  'opb',
  'aiger',
  'graph',
  'fds',
] as const;

export type FormatName = (typeof FORMAT_NAMES)[number];

/** A graph is no problem by itself, and whatever takes one reads nothing else. */
export const PROBLEM_FORMATS = FORMAT_NAMES.filter((name) => name !== 'graph');

/** A problem as read. DIMACS variable n is the problem's variable n - 1. */
export interface Input {
  problem: Problem;
  /** DIMACS is `fd` if it has domains, else `knf` if it has counts, else `xcnf` if it has XORs. */
  format: Exclude<FormatName, 'graph' | 'fds'>;
  warnings: Diagnostic[];
  /** The variables to project models on, in order of first mention, if the input names any. */
  projection?: Var[];
  /** The `a` lines of iCNF, if they were asked for. The problem has all of the file's clauses. */
  calls?: SolveCall[];
}

/** Asks whether the first so many clauses have a model under the assumptions. */
export interface SolveCall {
  readonly clauseCount: number;
  readonly assumptions: readonly Lit[];
}

export interface GraphInput {
  format: 'graph';
  graph: Graph;
  warnings: Diagnostic[];
}

/** Decoded text in the modeling language, with line feeds for line breaks. */
export interface ModelText {
  format: 'fds';
  text: string;
}

export type AnyInput = Input | GraphInput | ModelText;

export interface ReadOptions {
  /** Overrides detection. */
  format?: FormatName;
  /** Turns warnings into errors. */
  strict?: boolean;
  /** Its extension helps to tell the format. */
  fileName?: string;
  /** The caller answers the `a` lines of iCNF. Otherwise they are dropped, with a warning. */
  answersCalls?: boolean;
}

/** Reads one family of formats from chunks of UTF-8, which may be cut anywhere. */
export interface FormatReader {
  /** Says how long the input is likely to be. */
  expect?(byteCount: number): void;
  write(chunk: Uint8Array): void;
  end(): AnyInput;
}
