import { planOf } from '../../parallel/plan.js';
import { ThreadCrew } from '../../parallel/threads/thread-crew.js';
import { goalOf } from '../../queries/optimize/goal.js';
import type { SolveFlags } from '../flags/solve.js';
import { refuse } from '../terminal/diagnostics.js';
import { findModel } from './find-model.js';
import type { Search } from './run-search.js';

/** The search that the flags ask for, or undefined if it is the plain one. */
export function searchOnThreads(flags: SolveFlags): Search | undefined {
  const { threads = 1, cubes, bestFirst, historyMap, proof } = flags;
  if (bestFirst && !cubes) {
    refuse('--best-first needs --cubes: it says which cube is searched next');
  }
  if (historyMap && (cubes || threads === 1)) {
    refuse('--history-map needs --threads, and no --cubes: it keeps racing threads apart');
  }
  if (threads === 1 && !cubes) {
    return undefined;
  }
  const flag = threads === 1 ? '--cubes' : '--threads';
  if (proof !== undefined) {
    refuse(`${flag} cannot go with --proof: a DRAT proof records the steps of a single search`);
  }
  const plan = planOf(flags);
  return (source, settings) => {
    if (source.calls) {
      refuse(`${flag} cannot answer an iCNF file: its calls build on each other in one engine`);
    }
    if (goalOf(source.specification)) {
      refuse(`${flag} cannot optimize an objective: its steps build on each other in one engine`);
    }
    return findModel(source, settings, plan && new ThreadCrew(plan));
  };
}
