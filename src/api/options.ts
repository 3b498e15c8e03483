import {
  describeRange,
  OPTION_TABLE,
  resolveOptions,
  type EngineOptions,
} from '../engine/options.js';
import { checkOptionNames, show } from './checks.js';

/** Settings that hold for the life of a `Model` or a `Solver`. */
export interface Options {
  /** Seeds every random choice: an integer from 0 to 2^32 - 1. The default is 0. */
  readonly seed?: number;
  /** Whether to look for hidden structure once a question proves hard. The default is true. */
  readonly structure?: boolean;
}

/** Settings for one call of `solve`. */
export interface SolveOptions<Assumption> {
  /** Held true for this call only. */
  readonly assume?: Iterable<Assumption>;
  /** Gives up after this many seconds. */
  readonly timeLimit?: number;
  /** Gives up after this many conflicts. Unlike a time limit, it stops alike on every machine. */
  readonly conflictLimit?: number;
}

/** @internal */
export function engineOptionsOf(options: Options): EngineOptions {
  checkOptionNames(options, ['seed', 'structure']);
  const { seed = 0, structure = true } = options;
  if (!Number.isInteger(seed) || seed < 0 || seed > OPTION_TABLE.seed.max) {
    throw new RangeError(`seed must be ${describeRange(OPTION_TABLE.seed)}, not ${show(seed)}`);
  }
  if (typeof structure !== 'boolean') {
    throw new TypeError(`structure must be true or false, not ${show(structure)}`);
  }
  return resolveOptions({ seed, structure });
}

/** @internal */
export function checkSolveOptions(options: SolveOptions<unknown>): void {
  checkOptionNames(options, ['assume', 'timeLimit', 'conflictLimit']);
  const { timeLimit = Infinity, conflictLimit = Infinity } = options;
  if (typeof timeLimit !== 'number' || !(timeLimit >= 0)) {
    throw new RangeError(`timeLimit must be 0 or more seconds, not ${show(timeLimit)}`);
  }
  if (conflictLimit !== Infinity && !(Number.isInteger(conflictLimit) && conflictLimit >= 0)) {
    throw new RangeError(`conflictLimit must be a whole number, not ${show(conflictLimit)}`);
  }
}
