import type { Statistics } from '../../engine/statistics.js';

/** For the progress line. */
export function describeProgress({ conflicts, decisions, restarts }: Readonly<Statistics>): string {
  return `${conflicts} conflicts  ${decisions} decisions  ${restarts} restarts`;
}
