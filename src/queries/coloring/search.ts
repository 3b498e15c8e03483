import type { Budget } from '../../base/budget.js';
import { Effort } from '../../base/effort.js';
import { Random } from '../../base/random.js';
import type { Work } from '../../base/work.js';
import { Engine } from '../../engine/engine.js';
import type { EngineOptions } from '../../engine/options.js';
import { sumOfStatistics, type Statistics } from '../../engine/statistics.js';
import type { Graph } from '../../problem/graph.js';
import { Adjacency } from '../../structure/graph/adjacency.js';
import { largeClique } from '../../structure/graph/cliques.js';
import { Core } from '../../structure/graph/core.js';
import { dsatur } from '../../structure/graph/dsatur.js';
import { tabuSearch } from '../../structure/graph/tabu.js';
import { Bounds } from './bounds.js';
import { coloringProblem, strengthen } from './exact.js';

const CLIQUE_TICKS = 50_000_000;

/**
 * Closes in on a graph's chromatic number. A clique and DSATUR give the first bounds. Then two
 * searches take turns: the engine tries the fewest colors not yet ruled out, and tabu search tries
 * one color fewer than the best coloring has.
 */
export class ColoringSearch {
  readonly bounds: Bounds;
  private readonly graph: Adjacency;
  private readonly random: Random;
  private readonly engineStatistics: Statistics[] = [];

  constructor(
    graph: Graph,
    private readonly options: EngineOptions,
    private readonly budget: Budget,
  ) {
    this.bounds = new Bounds(graph);
    this.graph = new Adjacency(graph);
    this.random = new Random(options.seed);
  }

  /** The sums over every engine that has run. */
  get statistics(): Statistics {
    return sumOfStatistics(this.engineStatistics);
  }

  /** Runs until the bounds meet or, given a number of colors, until they tell if it suffices. */
  *run(colorCount?: number): Work<void> {
    const { bounds, budget, graph } = this;
    bounds.offer(yield* dsatur(graph, this.effort(Infinity)));
    bounds.offerClique(yield* largeClique(graph, this.effort(CLIQUE_TICKS)));
    const isOpen = (): boolean => {
      const count = colorCount ?? bounds.lower;
      return bounds.lower <= count && count < bounds.upper && !budget.stopped;
    };
    const tasks = [
      () => this.improve(colorCount ?? bounds.upper - 1),
      () => this.decide(colorCount ?? bounds.lower),
    ];
    const running: (Work<void> | undefined)[] = [];
    for (let turn = 0; isOpen(); turn = (turn + 1) % tasks.length) {
      const work = running[turn] ?? tasks[turn]();
      running[turn] = work.next().done ? undefined : work;
      yield;
    }
  }

  private *improve(colorCount: number): Work<void> {
    const core = new Core(this.graph, colorCount);
    const guess = core.restrict(this.bounds.colors!);
    const effort = this.effort(Infinity);
    const colors = yield* tabuSearch({ graph: core.graph, colorCount, guess }, this.random, effort);
    if (colors) {
      this.bounds.offer(core.extend(colors));
    }
  }

  private *decide(colorCount: number): Work<void> {
    const core = new Core(this.graph, colorCount);
    const problem = coloringProblem(core.graph, colorCount);
    if (core.graph.vertexCount > 0 && this.options.structure) {
      yield* strengthen(problem, core.graph, this.options, this.budget);
    }
    const engine = new Engine(problem, this.options);
    this.engineStatistics.push(engine.statistics);
    const outcome = yield* engine.solve([], this.budget);
    if (outcome.status === 'sat') {
      this.bounds.offer(core.extend(outcome.assignment));
    } else if (outcome.status === 'unsat') {
      this.bounds.ruleOut(colorCount);
    }
  }

  private effort(ticks: number): Effort {
    return new Effort({ ticks: 0 }, this.budget, ticks);
  }
}
