import type { Budget } from '../../base/budget.js';
import { negate, type Lit } from '../../base/literal.js';
import { abandon, type Work } from '../../base/work.js';
import type { Assignment } from '../../problem/variables.js';
import { forEachPaced } from '../pacing.js';
import type { Reasoner } from '../reasoner.js';
import { Session, type Outcome } from '../session.js';
import { Lineup, type Part, type Suspect } from './suspects.js';

export type Finding =
  | { readonly status: 'sat'; readonly assignment: Assignment }
  /** `blamed` lists the open suspects that the refutation needs, if that is known. */
  | { readonly status: 'unsat'; readonly blamed?: readonly number[] }
  | { readonly status: 'unknown' };

/** Ticks of search under selectors, for each unit of the option `warmUp`, before a rival starts. */
const HEAD_START = 300_000;

/**
 * Solves sets of suspects, which go by their numbers. One engine has them all, each behind a
 * selector, and learns from trial to trial. Selectors hide all-different groups and structure,
 * though, so a long trial is raced by an engine that has just its suspects, as they were given.
 */
export class Trials {
  private readonly lineup: Lineup;
  private readonly session: Session;
  private readonly selectors: Lit[] = [];
  private readonly kept: number[] = [];

  constructor(
    private readonly reasoner: Reasoner,
    private readonly suspects: readonly Suspect[],
    private readonly definitions: readonly Part[],
    private readonly budget: Budget,
  ) {
    this.lineup = new Lineup(reasoner, definitions);
    this.session = new Session(this.lineup.problem, { ...reasoner.options, structure: false });
  }

  *load(): Work<void> {
    const { lineup, suspects, selectors } = this;
    yield* forEachPaced(suspects, () => selectors.push(lineup.problem.variables.addHelper()));
    yield* lineup.add(suspects, this.budget, selectors);
  }

  /** Makes the suspect part of every later trial. */
  keep(suspect: number): void {
    this.kept.push(suspect);
    this.lineup.problem.clauses.add([this.selectors[suspect]]);
  }

  dismiss(suspect: number): void {
    this.lineup.problem.clauses.add([negate(this.selectors[suspect])]);
  }

  /** Solves these suspects together with the kept ones. */
  *run(open: readonly number[]): Work<Finding> {
    const { session, selectors, budget } = this;
    const { statistics } = session.engine;
    const rivalStart = statistics.ticks + HEAD_START * this.reasoner.options.warmUp;
    const assumptions = open.map((suspect) => selectors[suspect]);
    const search = this.reasoner.counting(session, session.solve(assumptions, budget));
    const rival = this.solveAsGiven(open);
    for (;;) {
      const step = search.next();
      if (step.done) {
        abandon(rival, budget);
        if (step.value.status !== 'unsat') {
          return step.value;
        }
        return { status: 'unsat', blamed: this.blamedBy(step.value.core, open) };
      }
      const rivalStep = statistics.ticks >= rivalStart ? rival.next() : undefined;
      if (rivalStep?.done) {
        abandon(search, budget);
        return rivalStep.value;
      }
      yield;
    }
  }

  private blamedBy(core: readonly Lit[], open: readonly number[]): number[] {
    const isInCore = new Uint8Array(2 * this.lineup.problem.variables.atomCount);
    core.forEach((selector) => (isInCore[selector] = 1));
    return open.filter((suspect) => isInCore[this.selectors[suspect]] === 1);
  }

  private *solveAsGiven(open: readonly number[]): Work<Outcome | { status: 'unknown' }> {
    const { reasoner, budget } = this;
    if (budget.stopped) {
      return { status: 'unknown' };
    }
    const lineup = new Lineup(reasoner, this.definitions);
    const suspects = this.kept.concat(open).map((suspect) => this.suspects[suspect]);
    yield* lineup.add(suspects, budget);
    if (budget.stopped) {
      return { status: 'unknown' };
    }
    const session = new Session(lineup.problem, reasoner.options);
    return yield* reasoner.counting(session, session.solve([], budget));
  }
}
