import { checkBoolean, show } from '../api/checks.js';
import type { Formula } from '../api/formulas/formula.js';
import { SOLVE_WITH_CREW } from '../api/model-state.js';
import { Model } from '../api/model.js';
import { checkAsyncOptions, type AsyncOptions } from '../api/options.js';
import type { Result } from '../api/questions/solve.js';
import { isThreadCount, MAX_THREADS, planOf, type ThreadOptions } from './plan.js';
import { ThreadCrew } from './threads/thread-crew.js';

/** Settings for one call of `solveInParallel`. */
export interface ParallelOptions extends AsyncOptions<Formula>, ThreadOptions {}

const SWITCHES = ['cubes', 'bestFirst', 'historyMap'] as const;

/**
 * Like `model.solveAsync`, but a question that proves hard gets more threads: by default, one for
 * each core. They have all been told to stop when the promise settles.
 */
export async function solveInParallel(
  model: Model,
  options: ParallelOptions = {},
): Promise<Result> {
  if (!(model instanceof Model)) {
    throw new TypeError(`solveInParallel takes a Model, not ${show(model)}`);
  }
  checkOptions(options);
  const { threads = 'auto', cubes, bestFirst, historyMap, ...others } = options;
  const plan = planOf({ threads, cubes, bestFirst, historyMap });
  return model[SOLVE_WITH_CREW](plan && new ThreadCrew(plan), others);
}

function checkOptions(options: ParallelOptions): void {
  checkAsyncOptions(options, ['threads', ...SWITCHES]);
  const { threads = 'auto', cubes, bestFirst, historyMap } = options;
  if (!isThreadCount(threads)) {
    throw new RangeError(
      `threads must be "auto" or an integer from 1 to ${MAX_THREADS}, not ${show(threads)}`,
    );
  }
  for (const name of SWITCHES) {
    if (options[name] !== undefined) {
      checkBoolean(options[name], name);
    }
  }
  if (bestFirst && !cubes) {
    throw new RangeError('bestFirst needs cubes, since it says which cube is searched next');
  }
  if (historyMap && (cubes || threads === 1)) {
    throw new RangeError(
      'historyMap needs several threads and no cubes, since it keeps racing threads apart',
    );
  }
}
