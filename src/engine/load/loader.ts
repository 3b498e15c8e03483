import type { Budget } from '../../base/budget.js';
import { equationOf } from '../../base/equations.js';
import type { Lit } from '../../base/literal.js';
import { oneByOne } from '../../base/pacing.js';
import type { Work } from '../../base/work.js';
import type { Problem } from '../../problem/problem.js';
import { MachineStates } from '../constraints/machine-states.js';
import type { State } from '../state/state.js';
import { ClauseInput } from './clause-input.js';
import type { LoadContext } from './context.js';
import { loadAllDifferent, loadDisequality } from './differences.js';
import { Feed } from './feed.js';
import { loadGate } from './gates.js';
import { Matrices } from './matrices.js';
import { reserveRoom } from './room.js';
import { loadAtLeast } from './sums.js';
import { loadTable } from './tables.js';
import { loadVariable } from './variables.js';
import { loadXor } from './xors.js';

/** How many of each kind take a few milliseconds to load. */
const BATCH_SIZES = {
  variables: 50_000,
  clauses: 20_000,
  branchPrefix: 50_000,
  gates: 1000,
  xors: 1000,
  disequalities: 5000,
  atLeasts: 100,
  allDifferents: 1,
  tables: 10,
};

/** Brings the engine up to date with whatever has been appended to the problem. */
export class Loader {
  private readonly context: LoadContext;
  private readonly clauseFeed: Feed;
  private readonly feeds: Feed[];
  private reservedCount = 0;

  /** With `premises`, the problem holds lemmas: constraints that follow from that loader's. */
  constructor(
    private readonly problem: Problem,
    private readonly state: State,
    premises?: Loader,
  ) {
    const { variables, clauses } = problem;
    const input = new ClauseInput(state);
    const matrices = premises?.context.matrices ?? new Matrices(state);
    const machineStates = new MachineStates();
    this.context = { state, variables, clauses: input, machineStates, matrices };
    this.clauseFeed = new Feed(
      () => clauses.count,
      BATCH_SIZES.clauses,
      (from, to) => input.addMany(clauses, from, to),
    );
    this.feeds = this.createFeeds(premises !== undefined);
  }

  get isUpToDate(): boolean {
    return this.feeds.every((feed) => feed.isUpToDate);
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
      while (!feed.isUpToDate && !budget.stopped && !state.refuted) {
        feed.loadBatch();
        yield;
      }
    }
    yield* this.context.matrices.update(this.context.clauses);
    this.context.clauses.freeze(assumptions);
    yield* state.housekeeping.watchFrom(firstNew);
  }

  /** In the order of loading. Lemmas bring no variables, and their XORs are of use only in matrices. */
  private createFeeds(areLemmas: boolean): Feed[] {
    const { problem, context } = this;
    const { branchPrefix, gates, xors, disequalities: edges } = problem;
    const feed = (kind: keyof typeof BATCH_SIZES, loadOne: (index: number) => void): Feed => {
      const list = problem[kind];
      const count = (): number => ('count' in list ? list.count : list.length);
      return new Feed(count, BATCH_SIZES[kind], oneByOne(loadOne));
    };
    const constraints = [
      this.clauseFeed,
      feed('branchPrefix', (at) => context.clauses.freeze([branchPrefix.items[at]])),
      feed('gates', (at) =>
        loadGate(context, gates.kind(at), gates.output(at), gates.inputs.view(at)),
      ),
      areLemmas
        ? feed('xors', (at) => context.matrices.add(equationOf(xors.view(at))))
        : feed('xors', (at) => loadXor(context, xors.view(at))),
      feed('disequalities', (at) =>
        loadDisequality(context, edges.left(at), edges.right(at), edges.offset(at)),
      ),
      feed('atLeasts', (at) => loadAtLeast(context, problem.atLeasts[at])),
      feed('allDifferents', (at) => loadAllDifferent(context, problem.allDifferents[at])),
      feed('tables', (at) => loadTable(context, problem.tables[at])),
    ];
    return areLemmas
      ? constraints
      : [feed('variables', (at) => loadVariable(context, at)), ...constraints];
  }
}
