import type { Budget } from '../../base/budget.js';
import { equationOf } from '../../base/equations.js';
import type { Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import type { Problem } from '../../problem/problem.js';
import type { Var } from '../../problem/variables.js';
import { MachineStates } from '../constraints/machine-states.js';
import type { State } from '../state/state.js';
import { ClauseInput } from './clause-input.js';
import type { LoadContext } from './context.js';
import { loadAllDifferent, loadDisequality } from './differences.js';
import { loadGate, loadXor } from './gates.js';
import { Matrices } from './matrices.js';
import { reserveRoom } from './room.js';
import { loadAtLeast } from './sums.js';
import { loadTable } from './tables.js';

/** One of the problem's lists, and how far into it the engine has come. */
interface Feed {
  loaded: number;
  /** How many to take in between two pauses. */
  readonly batch: number;
  count(): number;
  load(from: number, to: number): void;
}

function feed(batch: number, count: () => number, loadOne: (index: number) => void): Feed {
  return { loaded: 0, batch, count, load: oneByOne(loadOne) };
}

function oneByOne(loadOne: (index: number) => void): Feed['load'] {
  return (from, to) => {
    for (let index = from; index < to; index++) {
      loadOne(index);
    }
  };
}

/** Brings the engine up to date with whatever has been appended to the problem. */
export class Loader {
  private readonly context: LoadContext;
  private readonly xorFeed: Feed;
  private readonly clauseFeed: Feed;
  private readonly feeds: Feed[];
  private reservedCount = 0;

  constructor(
    private readonly problem: Problem,
    private readonly state: State,
    matrices = new Matrices(state),
  ) {
    const { variables, clauses, xors, gates, atLeasts, allDifferents, tables } = problem;
    const { disequalities: edges, branchPrefix: prefix } = problem;
    const context = {
      state,
      variables,
      clauses: new ClauseInput(state),
      machineStates: new MachineStates(),
      matrices,
    };
    this.context = context;
    this.clauseFeed = {
      loaded: 0,
      batch: 20_000,
      count: () => clauses.count,
      load: (from, to) => context.clauses.addMany(clauses, from, to),
    };
    this.xorFeed = feed(
      1000,
      () => xors.count,
      (at) => loadXor(context, xors.view(at)),
    );
    this.feeds = [
      feed(
        50_000,
        () => variables.count,
        (at) => this.loadVariable(at),
      ),
      this.clauseFeed,
      feed(
        50_000,
        () => prefix.length,
        (at) => context.clauses.freeze([prefix.items[at]]),
      ),
      feed(
        1000,
        () => gates.count,
        (at) => loadGate(context, gates.kind(at), gates.output(at), gates.inputs.view(at)),
      ),
      this.xorFeed,
      feed(
        5000,
        () => edges.count,
        (at) => loadDisequality(context, edges.left(at), edges.right(at), edges.offset(at)),
      ),
      feed(
        100,
        () => atLeasts.length,
        (at) => loadAtLeast(context, atLeasts[at]),
      ),
      feed(
        1,
        () => allDifferents.length,
        (at) => loadAllDifferent(context, allDifferents[at]),
      ),
      feed(
        10,
        () => tables.length,
        (at) => loadTable(context, tables[at]),
      ),
    ];
  }

  /** A loader for what this one's problem implies. Implied XORs are of use only in matrices. */
  forLemmas(lemmas: Problem): Loader {
    const matrices = this.context.matrices;
    const loader = new Loader(lemmas, this.state, matrices);
    loader.feeds.shift();
    loader.xorFeed.load = oneByOne((at) => matrices.add(equationOf(lemmas.xors.view(at))));
    return loader;
  }

  get isUpToDate(): boolean {
    return this.feeds.every((feed) => feed.loaded === feed.count());
  }

  /** The trail must be at the root. If the budget stops, the next call goes on from there. */
  *load(assumptions: readonly Lit[], budget: Budget): Work<void> {
    const state = this.state;
    const firstNew = state.clauses.arena.end;
    state.kernel.expect(this.problem.clauses);
    state.setAtomCount(this.problem.variables.atomCount);
    if (this.problem.clauses.count > 2 * this.reservedCount && !state.refuted) {
      this.reservedCount = this.problem.clauses.count;
      yield* reserveRoom(state, this.problem.clauses, this.clauseFeed.loaded);
    }
    for (const feed of this.feeds) {
      while (feed.loaded < feed.count() && !budget.stopped && !state.refuted) {
        loadBatch(feed);
        yield;
      }
    }
    yield* this.context.matrices.update(this.context.clauses);
    this.context.clauses.freeze(assumptions);
    yield* state.housekeeping.watchFrom(firstNew);
  }

  /** The clause that the variable has some value is what entails the last one left. */
  private loadVariable(variable: Var): void {
    const variables = this.problem.variables;
    if (!variables.isBoolean(variable)) {
      const literals = variables.literalsOf(variable);
      this.context.clauses.freeze(literals);
      this.state.domains.add(literals);
      this.context.clauses.add(literals);
    }
  }
}

function loadBatch(feed: Feed): void {
  const end = Math.min(feed.count(), feed.loaded + feed.batch);
  feed.load(feed.loaded, end);
  feed.loaded = end;
}
