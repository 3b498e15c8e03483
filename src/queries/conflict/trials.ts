import type { Budget } from '../../base/budget.js';
import type { TickCounter } from '../../base/effort.js';
import { negate, type Lit } from '../../base/literal.js';
import { forEachPaced } from '../../base/pacing.js';
import { abandon, type Work } from '../../base/work.js';
import type { Assignment } from '../../problem/variables.js';
import type { Part } from '../origins/given.js';
import type { Reasoner } from '../solve/reasoner.js';
import { Session, type Outcome } from '../solve/session.js';
import { Lineup } from './lineup.js';
import type { Suspect } from './suspects.js';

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
  private rivalWonLast = false;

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

  /** Solves these suspects and the kept ones. `missing` is one with which they are known to conflict. */
  *run(open: readonly number[], missing?: number): Work<Finding> {
    const { session, selectors, budget } = this;
    const { statistics } = session.engine;
    const headStart = this.rivalWonLast ? 0 : HEAD_START * this.reasoner.options.warmUp;
    const rivalStart = statistics.ticks + headStart;
    // A denial may cost the core. The rival gives none, so little is lost while it is the faster.
    const denial = missing !== undefined && this.rivalWonLast ? this.denialOf(missing) : [];
    const assumptions = open.map((suspect) => selectors[suspect]).concat(denial);
    const search = this.reasoner.counting(session, session.solve(assumptions, budget));
    const progress = { ticks: 0 };
    const rival = this.solveAsGiven(open, progress);
    for (;;) {
      // They take turns by effort, since the rival pauses often while it sets itself up.
      const isRivalsTurn = statistics.ticks > rivalStart + progress.ticks;
      if (isRivalsTurn) {
        const step = rival.next();
        if (step.done) {
          abandon(search, budget);
          this.rivalWonLast = true;
          return step.value;
        }
      } else {
        const step = search.next();
        if (step.done) {
          abandon(rival, budget);
          this.rivalWonLast &&= step.value.status === 'sat';
          return step.value.status === 'unsat'
            ? { status: 'unsat', blamed: this.blamedBy(step.value.core, open, denial) }
            : step.value;
        }
      }
      yield;
    }
  }

  /** Any model of the trial fails the missing suspect. For a clause, saying so is a cheap hint. */
  private denialOf(missing: number): Lit[] {
    const { parts } = this.suspects[missing];
    const { clauses } = this.reasoner.specification.problem;
    const isClause = parts.length === 1 && parts[0].list === 'clauses';
    return isClause ? Array.from(clauses.view(parts[0].index), negate) : [];
  }

  /** A refutation that rests on the denial rests on all suspects. */
  private blamedBy(
    core: readonly Lit[],
    open: readonly number[],
    denial: readonly Lit[],
  ): number[] | undefined {
    const isInCore = new Uint8Array(2 * this.lineup.problem.variables.atomCount);
    core.forEach((literal) => (isInCore[literal] = 1));
    if (denial.some((literal) => isInCore[literal] === 1)) {
      return undefined;
    }
    return open.filter((suspect) => isInCore[this.selectors[suspect]] === 1);
  }

  private *solveAsGiven(
    open: readonly number[],
    progress: TickCounter,
  ): Work<Outcome | { status: 'unknown' }> {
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
    // The head start was its warm-up.
    const session = new Session(lineup.problem, { ...reasoner.options, warmUp: 0 });
    const search = reasoner.counting(session, session.solve([], budget));
    for (let step = search.next(); ; step = search.next()) {
      if (step.done) {
        return step.value;
      }
      progress.ticks = session.statistics.ticks;
      yield;
    }
  }
}
