import {
  describeRange,
  OPTION_TABLE,
  resolveOptions,
  type EngineOptions,
} from '../engine/options.js';
import { checkBoolean, checkOptionNames, show } from './checks.js';
import type { Formula } from './formulas/formula.js';
import type { Variable } from './formulas/types.js';
import type { Stats } from './stats.js';

/** Settings that hold for the life of a `Model` or a `Solver`. */
export interface Options {
  /** Seeds every random choice: an integer from 0 to 2^32 - 1. The default is 0. */
  readonly seed?: number;
  /** Whether to look for hidden structure once a question proves hard. The default is true. */
  readonly structure?: boolean;
}

/** Settings for one call of `solve`. A `Solver`'s assumptions are numbers. */
export interface SolveOptions<Assumption = Formula> {
  /** Held true for this call only. */
  readonly assume?: Iterable<Assumption>;
  /** Gives up after this many seconds. */
  readonly timeLimit?: number;
  /** Gives up after this many conflicts. Unlike a time limit, it stops alike on every machine. */
  readonly conflictLimit?: number;
}

/** The part of an `AbortSignal` that is used. Its own type needs the DOM's or Node's types. */
interface Signal {
  /** Whether to stop. */
  readonly aborted: boolean;
}

/** Settings for one call of `solveAsync`. */
export interface AsyncOptions<Assumption = Formula> extends SolveOptions<Assumption> {
  /** An `AbortSignal`. Once it is aborted, the answer is `unknown`, for the reason `interrupted`. */
  readonly signal?: Signal;
  /** Hears of the call's work so far, about ten times a second. */
  readonly onProgress?: (stats: Stats) => void;
}

/** Settings for one call of `backbone`. */
export interface BackboneOptions extends SolveOptions {
  /** The variables that matter, or arrays of them. */
  readonly over?: Iterable<Variable | Iterable<Variable>>;
}

/** Settings for one call of `count` or `solutions`. Solutions that agree on `over` are one. */
export interface CountOptions extends BackboneOptions {
  /** Takes no more than this many solutions. */
  readonly limit?: number;
}

/** @internal */
export function engineOptionsOf(options: Options): EngineOptions {
  checkOptionNames(options, ['seed', 'structure']);
  const { seed = 0, structure = true } = options;
  if (!Number.isInteger(seed) || seed < 0 || seed > OPTION_TABLE.seed.max) {
    throw new RangeError(`seed must be ${describeRange(OPTION_TABLE.seed)}, not ${show(seed)}`);
  }
  checkBoolean(structure, 'structure');
  return resolveOptions({ seed, structure });
}

/** @internal */
export function checkAsyncOptions(
  options: AsyncOptions<unknown>,
  otherNames: readonly string[] = [],
): void {
  checkSolveOptions(options, ['signal', 'onProgress', ...otherNames]);
  const { signal, onProgress } = options;
  if (signal !== undefined && typeof signal?.aborted !== 'boolean') {
    throw new TypeError(`signal must be an AbortSignal, not ${show(signal)}`);
  }
  checkListener(onProgress, 'onProgress');
}

/** @internal */
export function checkCountOptions(options: CountOptions): void {
  checkSolveOptions(options, ['over', 'limit']);
  checkCount(options.limit, 'limit');
}

/** @internal */
export function checkSolveOptions(
  options: SolveOptions<unknown>,
  otherNames: readonly string[] = [],
): void {
  checkOptionNames(options, ['assume', 'timeLimit', 'conflictLimit', ...otherNames]);
  const { timeLimit = Infinity, conflictLimit } = options;
  if (typeof timeLimit !== 'number' || !(timeLimit >= 0)) {
    throw new RangeError(`timeLimit must be 0 or more seconds, not ${show(timeLimit)}`);
  }
  checkCount(conflictLimit, 'conflictLimit');
}

/** @internal */
export function checkListener(listener: unknown, name: string): void {
  if (listener !== undefined && typeof listener !== 'function') {
    throw new TypeError(`${name} must be a function, not ${show(listener)}`);
  }
}

function checkCount(count: number | undefined, name: string): void {
  if (count !== undefined && count !== Infinity && !(Number.isInteger(count) && count >= 0)) {
    throw new RangeError(`${name} must be a whole number, not ${show(count)}`);
  }
}
