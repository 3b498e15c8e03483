import type { Budget } from '../../base/budget.js';
import type { Effort } from '../../base/effort.js';
import { negate, type Lit } from '../../base/literal.js';
import type { Work } from '../../base/work.js';
import type { Problem } from '../../problem/problem.js';
import type { Var } from '../../problem/variables.js';
import { Loader } from '../load/loader.js';
import type { EngineOptions } from '../options.js';
import { Propagation } from '../propagate/propagation.js';
import { State } from '../state/state.js';
import { FALSE, TRUE, UNASSIGNED } from '../state/trail.js';
import { branchingRate } from './branching-rate.js';
import { pickCandidates } from './candidates.js';
import { weighLiterals } from './weights.js';

export interface Branch {
  /** `variable=value` */
  readonly literal: Lit;
  /** Whether propagation shows that the branch has no model. */
  readonly isRefuted: boolean;
  /** A guess at its part of the work, from 0 to 1. */
  readonly share: number;
}

/** A branch for each value of one variable; or no model; or nothing to split on, or no time to. */
export type Branching = readonly Branch[] | 'refuted' | 'undivided';

interface Choice {
  readonly variable: Var;
  readonly rate: number;
  /** By literal, for the values that did not fail. */
  readonly gains: ReadonlyMap<Lit, number>;
}

/** Chooses where to branch by propagating each value of the likeliest variables. It learns nothing. */
export class Lookahead {
  private readonly state: State;
  private readonly loader: Loader;
  private readonly propagation: Propagation;

  constructor(
    private readonly problem: Problem,
    options: EngineOptions,
  ) {
    this.state = new State(options);
    this.loader = new Loader(problem, this.state);
    this.propagation = new Propagation(this.state);
  }

  *branch(cube: readonly Lit[], budget: Budget): Work<Branching> {
    const state = this.state;
    state.backtrack(0);
    if (!this.loader.isUpToDate) {
      yield* this.loader.load([], budget);
    }
    if (budget.stopped) {
      return 'undivided';
    }
    if (state.refuted || !this.propagation.run()) {
      state.refute();
      return 'refuted';
    }
    yield* state.housekeeping.collectGarbage();
    if (!cube.every((literal) => this.assume(literal))) {
      return 'refuted';
    }
    return yield* this.choose(state.effort(budget, Infinity));
  }

  /** A value that fails is ruled out on the spot. If that settles the best variable, look again. */
  private *choose(effort: Effort): Work<Branching> {
    const { state, problem } = this;
    while (!effort.isSpent) {
      const weights = yield* weighLiterals(state, effort);
      const candidates = pickCandidates(state, problem.variables, weights);
      if (candidates.length === 0) {
        break;
      }
      let best: Choice | undefined;
      for (const variable of candidates) {
        const gains = yield* this.probeValues(variable, weights, effort);
        if (gains === 'refuted') {
          return gains;
        }
        const rate = gains.size > 1 ? branchingRate([...gains.values()]) : Infinity;
        if (rate < (best?.rate ?? Infinity)) {
          best = { variable, rate, gains };
        }
      }
      const branches = best ? this.branchesOf(best) : [];
      if (branches.filter((branch) => !branch.isRefuted).length > 1) {
        return branches;
      }
    }
    return 'undivided';
  }

  private *probeValues(
    variable: Var,
    weights: Float64Array,
    effort: Effort,
  ): Work<Choice['gains'] | 'refuted'> {
    const gains = new Map<Lit, number>();
    for (const literal of this.problem.variables.literalsOf(variable)) {
      if (this.state.trail.values[literal] !== UNASSIGNED || effort.isSpent) {
        continue;
      }
      const gain = this.probe(literal, weights);
      if (gain !== undefined) {
        gains.set(literal, gain);
      } else if (!this.assume(negate(literal))) {
        return 'refuted';
      }
      if (effort.takePause()) {
        yield;
      }
    }
    return gains;
  }

  /** The weight of all that the open literal implies, or undefined if it leads to a conflict. */
  private probe(literal: Lit, weights: Float64Array): number | undefined {
    const trail = this.state.trail;
    const { size, level } = trail;
    const holds = this.assume(literal);
    let gain = 0;
    for (let position = size; position < trail.size; position++) {
      gain += weights[trail.literals[position]];
    }
    this.state.backtrack(level);
    return holds ? gain : undefined;
  }

  /** False on a conflict. */
  private assume(literal: Lit): boolean {
    const trail = this.state.trail;
    if (trail.values[literal] !== UNASSIGNED) {
      return trail.values[literal] === TRUE;
    }
    trail.decide(literal);
    return this.propagation.run();
  }

  private branchesOf({ variable, rate, gains }: Choice): Branch[] {
    return this.problem.variables.literalsOf(variable).map((literal) => ({
      literal,
      isRefuted: this.state.trail.values[literal] === FALSE,
      share: Math.exp(-rate * (gains.get(literal) ?? Infinity)),
    }));
  }
}
