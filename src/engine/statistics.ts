import type { TickCounter } from '../base/effort.js';
import type { Float } from '../base/float.js';

/** What the engine has done, over all its solves. */
export class Statistics implements TickCounter {
  conflicts: Float = 0;
  decisions: Float = 0;
  propagations: Float = 0;
  restarts: Float = 0;
  reductions: Float = 0;
  rephasings: Float = 0;
  walks: Float = 0;
  /** Atoms that were resolved away. */
  eliminated: Float = 0;
  /** Atoms that were replaced by an equivalent literal. */
  substituted: Float = 0;
  subsumed: Float = 0;
  failedLiterals: Float = 0;
  vivified: Float = 0;
  /** Sums of XORs that conflict analysis has used. */
  gaussReasons: Float = 0;
  /** Literals in learned clauses, after minimization. */
  learnedLiterals: Float = 0;
  /** Learned clauses of the lowest glues, which are kept for good. */
  coreClauses: Float = 0;
  /** Stretches of work that ran as WebAssembly. */
  compiledCalls: Float = 0;
  /** A measure of effort that does not depend on the machine: about one cache line fetched. */
  ticks: Float = 0;
}

const NAMES = Object.keys(new Statistics()) as (keyof Statistics)[];

export function addStatistics(total: Statistics, part: Readonly<Statistics>): void {
  for (const name of NAMES) {
    total[name] += part[name];
  }
}

export function sumOfStatistics(parts: readonly Readonly<Statistics>[]): Statistics {
  const total = new Statistics();
  parts.forEach((part) => addStatistics(total, part));
  return total;
}

/** What has been done since `earlier`, a copy, was taken. */
export function statisticsSince(
  earlier: Readonly<Statistics>,
  present: Readonly<Statistics>,
): Statistics {
  const difference = new Statistics();
  for (const name of NAMES) {
    difference[name] = present[name] - earlier[name];
  }
  return difference;
}
