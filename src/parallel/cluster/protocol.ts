import type { Statistics } from '../../engine/statistics.js';
import type { Allowance } from '../../queries/cubes/conquer.js';
import type { Cube } from '../../queries/cubes/splitter.js';

/** Filled in by the build. */
declare const PACKAGE_VERSION: string;

/** Goes up whenever tasks, jobs or reports change their shape or meaning. */
const PROTOCOL = 2;

/** What the names of all keys and channels begin with. */
export const PREFIX = 'fdsat';

export function ownVersion(): string {
  return `${PACKAGE_VERSION}+protocol.${PROTOCOL}`;
}

/** The runs of one version share a queue, so a worker never gets a job that it could misread. */
export function queueName(): string {
  return `cubes-${ownVersion()}`;
}

/** How long a run's keys outlive a coordinator that was killed. */
export const SECONDS_TO_RESUME = 24 * 60 * 60;

export interface CubeJob {
  readonly run: string;
  readonly cube: Cube;
  readonly allowance: Allowance;
}

/** A fact about a cube. It stays true however often it is told, and in whatever order. */
export type Report = { readonly cube: Cube; readonly statistics?: Statistics } & (
  | { readonly status: 'sat'; readonly assignment: readonly number[] }
  /** The core is a part of the cube that has no model either. */
  | { readonly status: 'unsat'; readonly core: Cube }
  | { readonly status: 'split'; readonly cubes: readonly Cube[] }
);
