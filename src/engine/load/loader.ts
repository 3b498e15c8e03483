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
import { loadAtLeast } from './sums.js';
import { loadTable } from './tables.js';

/** One of the problem's lists, and how far into it the engine has come. */
interface Feed {
  loaded: number;
  /** How many to take in between two pauses. */
  readonly batch: number;
  count(): number;
  load(index: number): void;
}

function feed(batch: number, count: () => number, load: (index: number) => void): Feed {
  return { loaded: 0, batch, count, load };
}

/** Brings the engine up to date with whatever has been appended to the problem. */
export class Loader {
  private readonly context: LoadContext;
  private readonly xorFeed: Feed;
  private readonly clauseFeed: Feed;
  private readonly feeds: Feed[];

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
    this.clauseFeed = feed(
      50_000,
      () => clauses.count,
      (at) => context.clauses.addRange(clauses.entries.items, clauses.start(at), clauses.end(at)),
    );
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
        5000,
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
    loader.xorFeed.load = (at) => matrices.add(equationOf(lemmas.xors.view(at)));
    return loader;
  }

  get isUpToDate(): boolean {
    return this.feeds.every((feed) => feed.loaded === feed.count());
  }

  /** The trail must be at the root. If the budget stops, the next call goes on from there. */
  *load(assumptions: readonly Lit[], budget: Budget): Work<void> {
    const state = this.state;
    const firstNew = state.clauses.arena.end;
    state.setAtomCount(this.problem.variables.atomCount);
    this.reserveRoom();
    for (const feed of this.feeds) {
      while (feed.loaded < feed.count() && !budget.stopped && !state.refuted) {
        loadBatch(feed);
        yield;
      }
    }
    yield* this.context.matrices.update(this.context.clauses);
    this.context.clauses.freeze(assumptions);
    state.clauses.watchFrom(firstNew);
  }

  /** Sizes the arena and the binary lists for a mass of new clauses, which spares them growing. */
  private reserveRoom(): void {
    const clauses = this.problem.clauses;
    const { arena, binaries } = this.state.clauses;
    const literals = clauses.entries.items;
    const loaded = this.clauseFeed.loaded;
    if (clauses.count <= 2 * loaded || this.state.refuted) {
      return;
    }
    let longClauses = 0;
    let longLiterals = 0;
    for (let index = loaded; index < clauses.count; index++) {
      const start = clauses.start(index);
      const size = clauses.end(index) - start;
      if (size === 2) {
        binaries.announce(literals[start], 1);
        binaries.announce(literals[start + 1], 1);
      } else {
        longClauses++;
        longLiterals += size;
      }
    }
    binaries.layOut();
    // Room that is never written costs no memory, and saves copying when learning begins.
    arena.reserve(longClauses, longLiterals + (longLiterals >> 1));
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
  for (let index = feed.loaded; index < end; index++) {
    feed.load(index);
  }
  feed.loaded = end;
}
