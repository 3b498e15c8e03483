import { TICKS_PER_SLICE, type Effort } from '../base/effort.js';
import type { Work } from '../base/work.js';

/** Takes a step for each index while the effort lasts. A step gives the ticks that it spent. */
export function* forEachIndex(
  count: number,
  effort: Effort,
  step: (index: number) => number,
): Work<void> {
  let index = 0;
  // The hot loop stays out of the generator, which is slow to compile.
  const runSlice = (): number => {
    let ticks = 0;
    while (index < count && ticks < TICKS_PER_SLICE) {
      ticks += step(index++);
    }
    return ticks;
  };
  while (index < count && !effort.isSpent) {
    effort.spend(runSlice());
    if (effort.takePause()) {
      yield;
    }
  }
}
