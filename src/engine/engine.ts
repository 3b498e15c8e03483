import type { Budget, StopReason } from '../base/budget.js';
import { InternalError } from '../base/errors.js';
import { atomOf, negative, positive, type Lit } from '../base/literal.js';
import { Parking } from '../base/parking.js';
import type { ProofLog } from '../base/proof-log.js';
import type { Work } from '../base/work.js';
import type { Problem } from '../problem/problem.js';
import type { Assignment } from '../problem/variables.js';
import { Loader } from './load/loader.js';
import type { EngineOptions } from './options.js';
import { Search, type Verdict } from './search/search.js';
import type { Exchange, Sharing } from './share/exchange.js';
import { remainderOf, type Remainder } from './share/remainder.js';
import { NO_REASON } from './state/reason.js';
import { State } from './state/state.js';
import { TRUE, UNASSIGNED } from './state/trail.js';
import { Statistics } from './statistics.js';

export type Outcome =
  | { readonly status: 'sat'; readonly assignment: Assignment }
  /** The core is a subset of the assumptions. If it is empty, the problem itself has no model. */
  | { readonly status: 'unsat'; readonly core: Lit[] }
  | { readonly status: 'unknown'; readonly reason: StopReason };

/** Solves in an engine's stead, with help from other threads. */
export interface Crew {
  solve(engine: Engine, assumptions: readonly Lit[], budget: Budget): Work<Outcome>;
}

/** The incremental solver. Each solve first takes in what has been appended to the problem. */
export class Engine {
  /** If set, a session has it finish each question that structure leaves open. */
  crew: Crew | undefined = undefined;
  /** What crews have done besides this engine. */
  readonly crewStatistics = new Statistics();
  private readonly state: State;
  private readonly loaders: Loader[];
  private readonly lemmas: Problem[] = [];
  private readonly search: Search;
  private readonly parking = new Parking();
  private toKeep: Lit[] = [];

  constructor(
    readonly problem: Problem,
    readonly options: EngineOptions,
    proof?: ProofLog,
  ) {
    this.state = new State(options, proof);
    this.loaders = [new Loader(problem, this.state)];
    this.search = new Search(this.state, problem.branchPrefix);
  }

  get statistics(): Statistics {
    return this.state.statistics;
  }

  get isLoaded(): boolean {
    return this.parking.isEmpty && this.loaders.every((loader) => loader.isUpToDate);
  }

  get hasSimplified(): boolean {
    return this.search.hasSimplified;
  }

  /** Constraints that the problem implies, over its variables. The next solve takes them in. */
  addLemmas(lemmas: Problem): void {
    this.lemmas.push(lemmas);
    this.loaders.push(new Loader(lemmas, this.state, this.loaders[0]));
  }

  /** Keeps simplification from removing these literals' atoms, from the next solve on. */
  keep(literals: readonly Lit[]): void {
    this.toKeep = this.toKeep.concat(literals);
  }

  /**
   * The path narrows the search just as further assumptions would, and may be part of the core. Its
   * literals count as decisions when learned clauses are rated, while selectors should not. What
   * the last call assumed stays on the trail for as long as this one assumes the same.
   */
  *solve(assumptions: readonly Lit[], budget: Budget, path: readonly Lit[] = []): Work<Outcome> {
    if (this.state.proof.enabled && !this.problem.isClausal) {
      throw new InternalError('native constraints have no DRAT steps');
    }
    this.state.kernel.checkIntact();
    const work = this.loadAndSearch(assumptions.concat(path), assumptions.length, budget);
    const verdict = yield* this.parking.run(work, budget);
    switch (verdict) {
      case 'sat':
        return { status: 'sat', assignment: this.readAssignment() };
      case 'unsat':
        return { status: 'unsat', core: this.search.core };
      default:
        return { status: 'unknown', reason: budget.stopReason! };
    }
  }

  /** Right after "sat": whether propagation alone, from what was assumed, made the literal true. */
  isForced(literal: Lit): boolean {
    const trail = this.state.trail;
    return (
      trail.values[literal] === TRUE &&
      trail.levelOf(atomOf(literal)) <= this.search.assumptions.count
    );
  }

  /**
   * Right after "sat", given kept literals that the model makes true: some of them which, added to
   * the path, force all of them. Enumeration backtracks over these.
   */
  extendPath(literals: readonly Lit[]): Work<Lit[]> {
    return this.search.assumptions.extend(literals);
  }

  /** Has the search try these literals, whose atoms it must have loaded, when it next decides them. */
  prefer(literals: Iterable<Lit>): void {
    this.parking.clear();
    this.search.prefer(literals);
  }

  /** Trades clauses from now on with engines whose problems follow from one and the same. */
  share(sharing: Sharing): Exchange {
    this.parking.clear();
    return this.search.share(sharing);
  }

  stopSharing(): void {
    this.search.stopSharing();
  }

  /** Between two solves, with everything loaded: the problem as simplification has left it. */
  remainder(): Remainder {
    this.parking.clear();
    return remainderOf(this.state, this.problem, this.lemmas);
  }

  /**
   * Between two solves: a model of the problem, from one of its remainder. The engine may have
   * removed more atoms since, but must have brought none back.
   */
  extend(assignment: Assignment): Assignment {
    this.parking.clear();
    const { trail, atomCount } = this.state;
    this.search.returnToRoot();
    trail.openLevel();
    for (let atom = 0; atom < atomCount; atom++) {
      if (trail.values[positive(atom)] === UNASSIGNED) {
        const holds = this.problem.variables.holds(positive(atom), assignment);
        trail.assign(holds ? positive(atom) : negative(atom), NO_REASON);
      }
    }
    const extended = this.readAssignment();
    this.search.returnToRoot();
    return extended;
  }

  private *loadAndSearch(assumed: Lit[], selectorCount: number, budget: Budget): Work<Verdict> {
    const { removals } = this.state;
    const isReady = this.toKeep.length === 0 && this.isLoaded;
    if (!isReady || !assumed.every((literal) => removals.isFrozen(atomOf(literal)))) {
      const kept = assumed.concat(this.toKeep);
      this.toKeep = [];
      this.search.returnToRoot();
      for (const loader of this.loaders) {
        yield* loader.load(kept, budget);
      }
    }
    return yield* this.search.run(assumed, selectorCount, budget);
  }

  private readAssignment(): Assignment {
    const variables = this.problem.variables;
    const values = this.state.removals.extendModel();
    const assignment = new Int32Array(variables.count);
    for (let variable = 0; variable < variables.count; variable++) {
      const size = variables.size(variable);
      let value = 0;
      while (value < size && values[variables.equals(variable, value)] !== TRUE) {
        value++;
      }
      assignment[variable] = value;
    }
    return assignment;
  }
}
