import { describeFailure } from './measure.js';
import type { Answer, Run } from './solvers.js';

/** A run without an answer costs this many times its limit. */
export const PENALTY = 2;

/** Scaling is measured between two inputs, one this many times the other. */
export const GROWTH = 10;
/** The cost may grow a little more, since the caches hold less of the larger input. */
export const LINEAR_GROWTH = 1.5 * GROWTH;

export function isAnswered(run: Run): boolean {
  return run.outcome === 'sat' || run.outcome === 'unsat';
}

/** What is wrong with several solvers' runs on one instance. */
export function findFaults(runs: Run[], expected?: Answer): string[] {
  const faults = runs
    .filter((run) => run.outcome === 'crash')
    .map((run) => `${run.solver} crashed (${describeFailure(run)})`);
  const claims = runs.filter(isAnswered).map(({ solver, outcome }) => ({ solver, outcome }));
  if (expected) {
    claims.push({ solver: 'the generator', outcome: expected });
  }
  if (claims.some((claim) => claim.outcome !== claims[0].outcome)) {
    faults.push(claims.map((claim) => `${claim.solver} says ${claim.outcome}`).join(', '));
  }
  return faults;
}

export function costOf(run: Run, timeLimit: number): number {
  return isAnswered(run) ? run.seconds : PENALTY * timeLimit;
}

/** The geometric mean of our cost over theirs. */
export function meanRatio(ours: Run[], theirs: Run[], timeLimit: number): number {
  const cost = (run: Run): number => costOf(run, timeLimit);
  return geometricMean(ours.map((run, index) => cost(run) / cost(theirs[index])));
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export function median(values: number[]): number {
  const sorted = values.toSorted((first, second) => first - second);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}
