import type { Budget } from '../../base/budget.js';
import type { Work } from '../../base/work.js';
import { Engine } from '../../engine/engine.js';
import { statisticsSince } from '../../engine/statistics.js';
import { fromSnapshot } from '../../problem/snapshot.js';
import { conquer, type Allowance } from '../../queries/cubes/conquer.js';
import { Splitter, type Cube } from '../../queries/cubes/splitter.js';
import type { Report } from './protocol.js';
import type { Task } from './task.js';

/** What a worker keeps of a run from one cube to the next, learned clauses above all. */
export class CubeSolver {
  private readonly engine: Engine;
  private readonly splitter: Splitter;

  constructor({ problem: snapshot, lemmas, options }: Task) {
    const problem = fromSnapshot(snapshot);
    this.engine = new Engine(problem, options);
    this.engine.addLemmas(fromSnapshot(lemmas));
    this.splitter = new Splitter(problem, options);
  }

  /** Gives undefined if the budget stops. */
  *solve(cube: Cube, allowance: Allowance, budget: Budget): Work<Report | undefined> {
    const before = { ...this.engine.statistics };
    const conquest = yield* conquer(this.engine, this.splitter, cube, allowance, budget);
    const statistics = statisticsSince(before, this.engine.statistics);
    switch (conquest.status) {
      case 'unknown':
        return undefined;
      case 'sat':
        return { cube, statistics, status: 'sat', assignment: [...conquest.assignment] };
      default:
        return { cube, statistics, ...conquest };
    }
  }
}
