import type { Effort } from '../base/effort.js';
import type { Work } from '../base/work.js';

/**
 * Takes a step for each index while the effort lasts, and pauses by what the steps spend. Work that
 * must cover every index, at an even cost, goes `inSlices` instead.
 */
export function* forEachIndex(
  count: number,
  effort: Effort,
  step: (index: number) => void,
): Work<void> {
  let index = 0;
  // The hot loop stays out of the generator, which is slow to compile.
  const runUntilPause = (): boolean => {
    while (index < count && !effort.isSpent) {
      step(index++);
      if (effort.takePause()) {
        return true;
      }
    }
    return false;
  };
  while (runUntilPause()) {
    yield;
  }
}
