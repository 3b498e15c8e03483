import type { Effort } from '../../base/effort.js';
import type { Lit } from '../../base/literal.js';
import type { Weights } from '../../base/weights.js';
import type { Work } from '../../base/work.js';

/** What a branch has done with an element. */
const OPEN = 0;
const TAKEN = 1;
const LEFT = 2;

/** Finds the lightest literals that meet every set, by branch and bound. */
export class HittingSetSolver {
  private readonly literals: Lit[] = [];
  private readonly elementOf = new Map<Lit, number>();
  /** The smallest first, which makes for better bounds. */
  private readonly sets: number[][] = [];
  private readonly costs: number[] = [];
  private readonly states: number[] = [];
  /** The elements that are not open, in order. Each taken one has yet to be tried as left. */
  private readonly trail: number[] = [];

  constructor(private readonly weights: Weights) {}

  add(set: readonly Lit[]): void {
    const larger = this.sets.findIndex((other) => other.length > set.length);
    const elements = set.map((literal) => this.elementFor(literal));
    this.sets.splice(larger < 0 ? this.sets.length : larger, 0, elements);
  }

  /**
   * A lightest hitting set, or nothing if none weighs less than `upper`. None is known to weigh less
   * than `lower`. The answer means nothing if the effort is spent.
   */
  *solve(lower: number, upper: number, effort: Effort): Work<Lit[] | undefined> {
    const { states, trail, costs } = this;
    let best: Lit[] | undefined;
    let limit = upper;
    states.fill(OPEN);
    trail.length = 0;
    while (limit > lower && !effort.isSpent) {
      const taken = trail.filter((element) => states[element] === TAKEN);
      const cost = taken.reduce((sum, element) => sum + costs[element], 0);
      const missed = this.missedSets(effort);
      if (missed.length === 0 && cost < limit) {
        best = taken.map((element) => this.literals[element]);
        limit = cost;
      }
      if (!this.descend(missed, limit - cost) && !this.backtrack()) {
        break;
      }
      if (effort.takePause()) {
        yield;
      }
    }
    return best;
  }

  private elementFor(literal: Lit): number {
    if (!this.elementOf.has(literal)) {
      this.elementOf.set(literal, this.literals.push(literal) - 1);
      this.costs.push(this.weights.get(literal)!);
      this.states.push(OPEN);
    }
    return this.elementOf.get(literal)!;
  }

  /** The open elements of each set that has no taken one, the smallest first. */
  private missedSets(effort: Effort): number[][] {
    const { states } = this;
    const missed: number[][] = [];
    for (const set of this.sets) {
      effort.spend(set.length);
      if (!set.some((element) => states[element] === TAKEN)) {
        missed.push(set.filter((element) => states[element] === OPEN));
      }
    }
    return missed.sort((first, second) => first.length - second.length);
  }

  /** Decides more elements, unless the sets cannot be met for less than `room`. */
  private descend(missed: readonly number[][], room: number): boolean {
    // Each set in turn claims what its elements have left: a feasible solution of the dual.
    const unclaimed = [...this.costs];
    const uses = new Int32Array(unclaimed.length);
    let slack = room;
    for (const set of missed) {
      const claim = set.reduce((least, element) => Math.min(least, unclaimed[element]), Infinity);
      slack -= claim;
      for (const element of set) {
        unclaimed[element] -= claim;
        uses[element]++;
      }
    }
    if (slack <= 0) {
      return false;
    }
    const before = this.trail.length;
    uses.forEach((count, element) => {
      if (count > 0 && unclaimed[element] >= slack) {
        this.decide(element, LEFT);
      }
    });
    if (this.trail.length === before) {
      const merit = (element: number): number => uses[element] / this.costs[element];
      const choice = missed[0].reduce((best, other) => (merit(other) > merit(best) ? other : best));
      this.decide(choice, TAKEN);
    }
    return true;
  }

  /** Leaves out the last element that was taken. False if there is none. */
  private backtrack(): boolean {
    while (this.trail.length > 0) {
      const element = this.trail.pop()!;
      if (this.states[element] === TAKEN) {
        this.decide(element, LEFT);
        return true;
      }
      this.states[element] = OPEN;
    }
    return false;
  }

  private decide(element: number, state: number): void {
    this.states[element] = state;
    this.trail.push(element);
  }
}
