import { InternalError } from '../../base/errors.js';
import type { Problem } from '../../problem/problem.js';

const FEATURES = {
  domains: ({ variables }) => {
    for (let variable = 0; variable < variables.count; variable++) {
      if (!variables.isBoolean(variable)) {
        return true;
      }
    }
    return false;
  },
  xors: ({ xors }) => xors.count > 0,
  counts: ({ atLeasts }) => atLeasts.length > 0,
  weights: ({ atLeasts }) => atLeasts.some(({ weights }) => weights !== undefined),
  gates: ({ gates }) => gates.count > 0,
  disequalities: ({ disequalities }) => disequalities.count > 0,
  'all-different groups': ({ allDifferents }) => allDifferents.length > 0,
  tables: ({ tables }) => tables.length > 0,
} satisfies Record<string, (problem: Problem) => boolean>;

type Feature = keyof typeof FEATURES;

/** A writer that left a constraint out would turn it into a wrong answer. */
export function checkWritable(problem: Problem, held: readonly Feature[]): void {
  for (const [feature, isIn] of Object.entries(FEATURES)) {
    if (!held.includes(feature as Feature) && isIn(problem)) {
      throw new InternalError(`${feature} must be encoded before this format is written`);
    }
  }
}
