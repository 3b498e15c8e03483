import { Budget } from '../../base/budget.js';
import type { Work } from '../../base/work.js';
import { Engine } from '../../engine/engine.js';
import type { Exchange } from '../../engine/share/exchange.js';
import { HistoryMap } from '../../engine/share/history-map.js';
import type { Statistics } from '../../engine/statistics.js';
import { fromSnapshot } from '../../problem/snapshot.js';
import { conquer, searchCube } from '../../queries/cubes/conquer.js';
import { Splitter, type Cube } from '../../queries/cubes/splitter.js';
import type { Briefing, Hand, Report, Task } from './hand.js';
import { RingChannel } from './rings.js';

/** A hand on the calling thread, which works while it is polled. */
export class LocalHand implements Hand {
  private readonly engine: Engine;
  private readonly exchange: Exchange;
  private splitter: Splitter | undefined;
  /** It never stops: whoever polls keeps the limits, and the engine is not used again. */
  private readonly budget = new Budget();
  private work: Work<Report> | undefined;

  constructor({ problem, lemmas, options, rings, ownRing, visits }: Briefing) {
    this.engine = new Engine(fromSnapshot(problem), options);
    this.engine.addLemmas(fromSnapshot(lemmas));
    this.exchange = this.engine.share({
      channel: new RingChannel(rings, ownRing),
      historyMap: visits && new HistoryMap(visits),
    });
  }

  get statistics(): Readonly<Statistics> {
    return this.engine.statistics;
  }

  start(task: Task): void {
    const { engine, budget } = this;
    if (task.kind === 'solve') {
      this.work = engine.solve(task.assumptions, budget);
    } else if (task.kind === 'try') {
      this.work = this.tryCube(task.cube, task.conflicts);
    } else {
      this.splitter ??= new Splitter(engine.problem, engine.options);
      this.work = conquer(engine, this.splitter, task.cube, task, budget);
    }
  }

  poll(): Report | undefined {
    const step = this.work?.next();
    if (!step?.done) {
      return undefined;
    }
    this.work = undefined;
    return step.value;
  }

  /** Deep trails and short learned clauses are promising (Bartók and Mann 2014). */
  private *tryCube(cube: Cube, conflicts: number): Work<Report> {
    const { engine, exchange } = this;
    const trailBefore = exchange.trailLiterals;
    const learnedBefore = engine.statistics.learnedLiterals;
    const outcome = yield* searchCube(engine, cube, conflicts, this.budget);
    const learned = engine.statistics.learnedLiterals - learnedBefore;
    return (
      outcome ?? { status: 'open', promise: (exchange.trailLiterals - trailBefore) / (learned + 1) }
    );
  }
}
