import { Budget, now } from '../../src/base/budget.js';
import { finish } from '../../src/base/work.js';
import { resolveOptions } from '../../src/engine/options.js';
import { CubeSolver } from '../../src/parallel/cluster/cube-solver.js';
import { Ledger } from '../../src/parallel/cluster/ledger.js';
import type { CubeJob, Report } from '../../src/parallel/cluster/protocol.js';
import { Problem } from '../../src/problem/problem.js';
import { toSnapshot } from '../../src/problem/snapshot.js';
import type { Cube } from '../../src/queries/cubes/splitter.js';

/** Assumed, for a job's way to its worker and its report's way back. */
export const SECONDS_IN_TRANSIT = 0.005;

interface Projection {
  readonly seconds: number;
  readonly cubes: number;
  /** The most workers that were ever busy at once. */
  readonly busiest: number;
}

interface Attempt {
  readonly solver: CubeSolver;
  readonly report: Report;
  readonly end: number;
}

/**
 * Plays a run through on an imaginary clock. The ledger is the real one, and each cube is really
 * solved and timed, by an engine that knows only what its own worker would have learned.
 */
export function project(problem: Problem, workers: number): Projection {
  const task = {
    version: '',
    problem: toSnapshot(problem),
    lemmas: toSnapshot(new Problem(problem.variables)),
    options: resolveOptions(),
    root: [],
  };
  const ledger = new Ledger(task.root);
  const asJob = (cube: Cube): Pick<CubeJob, 'cube' | 'allowance'> => ({
    cube,
    allowance: ledger.allowanceFor(cube, workers),
  });
  const queue = [asJob(task.root)];
  const idle: CubeSolver[] = [];
  const busy: Attempt[] = [];
  const budget = new Budget();
  let clock = 0;
  let busiest = 0;
  while (!ledger.isDecided) {
    while (busy.length < workers && queue.length > 0) {
      const { cube, allowance } = queue.shift()!;
      const start = now();
      // The worker that has waited longest is next, and at first that is one without an engine.
      const solver = idle.length + busy.length < workers ? new CubeSolver(task) : idle.shift()!;
      const report = finish(solver.solve(cube, allowance, budget), budget)!;
      busy.push({ solver, report, end: clock + now() - start + SECONDS_IN_TRANSIT });
    }
    busiest = Math.max(busiest, busy.length);
    const { solver, report, end } = busy.sort((first, second) => second.end - first.end).pop()!;
    clock = end;
    idle.push(solver);
    queue.push(...ledger.record(report).map(asJob));
  }
  return { seconds: clock, cubes: ledger.closedCount, busiest };
}
