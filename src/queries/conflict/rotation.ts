import type { Budget } from '../../base/budget.js';
import { Effort } from '../../base/effort.js';
import { atomOf } from '../../base/literal.js';
import { appendTo } from '../../base/maps.js';
import type { Work } from '../../base/work.js';
import type { Assignment, Var } from '../../problem/variables.js';
import type { Reasoner } from '../solve/reasoner.js';
import { evaluatorOf, type Evaluator } from './evaluators.js';
import type { Suspect } from './suspects.js';

/** Evaluators repeat shared formulas. Past this total cost, there is no rotation. */
const MOST_COST = 10_000_000;
/** Steps to spend around one suspect, besides the cost of evaluating all once. */
const LEAST_PATIENCE = 10_000;
const TICKS_PER_STEP = 10;
const TICKS_TO_BUILD_A_STEP = 300;

interface Visit {
  readonly suspect: number;
  readonly changes: Iterator<Var>;
  /** Whether the suspect was known to be needed already. */
  readonly isRepeat: boolean;
  patience: number;
}

/** For each suspect, the variables whose change has led to it. */
class Ways {
  private readonly taken = new Map<number, Set<Var>>();

  /** Gives whether the way is new. */
  take(suspect: number, changed: Var): boolean {
    const variables = this.taken.get(suspect) ?? new Set();
    const isNew = !variables.has(changed);
    this.taken.set(suspect, variables.add(changed));
    return isNew;
  }
}

/**
 * Recursive model rotation (Belov and Marques-Silva 2011). An assignment that fails just one suspect
 * shows that the conflict needs it. Changing one variable often makes it fail just one other.
 * While the walk is fruitful, it revisits a suspect that it reaches in a new way (Wieringa 2012).
 */
export class Rotation {
  private readonly evaluators = new Map<number, Evaluator>();
  /** The suspects that mention each variable. */
  private readonly mentions = new Map<Var, number[]>();
  /** Changing one of these could break a definition. */
  private readonly pinned = new Set<Var>();
  private readonly effort: Effort;
  private totalCost = 0;

  constructor(
    private readonly reasoner: Reasoner,
    budget: Budget,
  ) {
    this.effort = new Effort({ ticks: 0 }, budget, Infinity);
    const { gates, variables } = reasoner.specification.problem;
    for (let gate = 0; gate < reasoner.given.gates; gate++) {
      gates.inputs
        .view(gate)
        .forEach((input) => this.pinned.add(variables.variableOf(atomOf(input))));
    }
  }

  private get isOver(): boolean {
    return this.effort.isSpent || this.totalCost > MOST_COST;
  }

  /** Takes in all the suspects that are not yet dismissed. */
  *load(suspects: readonly Suspect[], numbers: readonly number[]): Work<void> {
    for (let index = 0; index < numbers.length && !this.isOver; index++) {
      const evaluator = evaluatorOf(suspects[numbers[index]], this.reasoner.specification);
      this.evaluators.set(numbers[index], evaluator);
      for (const variable of evaluator.variables) {
        appendTo(this.mentions, variable, numbers[index]);
      }
      this.totalCost += evaluator.cost;
      this.effort.spend(TICKS_TO_BUILD_A_STEP * evaluator.cost);
      if (this.effort.takePause()) {
        yield;
      }
    }
  }

  dismiss(suspect: number): void {
    this.evaluators.delete(suspect);
  }

  /** Adds to `needed` what follows from an assignment that fails only `first`, and uses it up. */
  *run(first: number, assignment: Assignment, needed: Set<number>): Work<void> {
    const walk: Visit[] = [];
    const patience = LEAST_PATIENCE + this.totalCost;
    const ways = new Ways();
    let fruitlessCost = 0;
    const enter = (suspect: number, isRepeat: boolean): void => {
      walk.push({ suspect, changes: this.changesAround(suspect, assignment), isRepeat, patience });
    };
    enter(first, false);
    while (walk.length > 0 && !this.isOver) {
      const visit = walk.at(-1)!;
      const goesOn = visit.patience > 0 && (!visit.isRepeat || fruitlessCost < patience);
      const step = goesOn ? visit.changes.next() : visit.changes.return!();
      if (step.done) {
        walk.pop();
        continue;
      }
      const { failed, cost } = this.findOnlyFailure(visit.suspect, step.value, assignment);
      visit.patience -= cost;
      this.effort.spend(TICKS_PER_STEP * cost);
      fruitlessCost += cost;
      if (failed !== undefined) {
        const isNewWay = ways.take(failed, step.value);
        if (!needed.has(failed)) {
          needed.add(failed);
          fruitlessCost = 0;
          enter(failed, false);
        } else if (isNewWay) {
          enter(failed, true);
        }
      }
      if (this.effort.takePause()) {
        yield;
      }
    }
  }

  /** Gives a variable another value, and yields it. Each change is undone before the next. */
  private *changesAround(suspect: number, assignment: Assignment): Generator<Var> {
    const { variables } = this.reasoner.specification.problem;
    for (const variable of this.evaluators.get(suspect)!.variables) {
      if (variables.isHelper(variable) || this.pinned.has(variable)) {
        continue;
      }
      const original = assignment[variable];
      try {
        for (let value = 0; value < variables.size(variable); value++) {
          if (value !== original) {
            assignment[variable] = value;
            yield variable;
          }
        }
      } finally {
        assignment[variable] = original;
      }
    }
  }

  private findOnlyFailure(
    mended: number,
    changed: Var,
    assignment: Assignment,
  ): { failed?: number; cost: number } {
    const own = this.evaluators.get(mended)!;
    let cost = own.cost;
    if (!own.holds(assignment)) {
      return { cost };
    }
    let failed: number | undefined;
    for (const suspect of this.mentions.get(changed)!) {
      const evaluator = this.evaluators.get(suspect);
      cost += evaluator?.cost ?? 1;
      if (evaluator !== undefined && !evaluator.holds(assignment)) {
        if (failed !== undefined) {
          return { cost };
        }
        failed = suspect;
      }
    }
    return { failed, cost };
  }
}
