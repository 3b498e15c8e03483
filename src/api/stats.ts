import type { Statistics } from '../engine/statistics.js';

/** The work that one question took. */
export interface Stats {
  /** How often the search ran into a contradiction. */
  readonly conflicts: number;
  /** How many values it guessed. */
  readonly decisions: number;
  /** How many assignments it followed up. */
  readonly propagations: number;
  /** How often it took all its guesses back. */
  readonly restarts: number;
  /** Wall time. */
  readonly seconds: number;
}

const MICROSECONDS = 1e6;

/**
 * The counters that are promised to users, less what they were before the question.
 * @internal
 */
export function publicStats(
  after: Readonly<Statistics>,
  seconds: number,
  before?: Readonly<Statistics>,
): Stats {
  const spent = (name: keyof Stats & keyof Statistics): number =>
    after[name] - (before?.[name] ?? 0);
  return {
    conflicts: spent('conflicts'),
    decisions: spent('decisions'),
    propagations: spent('propagations'),
    restarts: spent('restarts'),
    seconds: Math.round(seconds * MICROSECONDS) / MICROSECONDS,
  };
}
