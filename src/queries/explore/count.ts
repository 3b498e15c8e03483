import type { Budget } from '../../base/budget.js';
import { atomOf, negate, type Lit } from '../../base/literal.js';
import { unlessStopped, type Work } from '../../base/work.js';
import type { Assignment, Var } from '../../problem/variables.js';
import type { Reasoner } from '../solve/reasoner.js';
import { beginExploring, literalsOf, type Scope } from './exploration.js';
import { openValues, splitVariables } from './independence.js';

/** A branch with room for fewer models than this is enumerated without a look at its parts. */
const LEAST_ROOM_TO_SPLIT = 64;

export interface Tally {
  readonly count: bigint;
  /** If not, the budget or the limit stopped the count, and there are at least that many. */
  readonly isExact: boolean;
}

/** Models that are still to be counted. */
interface Branch {
  /** The place in the path whose literal this branch negates. */
  readonly fork: number;
  readonly over: readonly Var[];
  /** How many models each of its own stands for. */
  readonly weight: bigint;
  /** The product of the domain sizes that its neighbor decided, from the fork on. */
  readonly room: number;
}

/**
 * Counts projections of models. It backtracks as enumeration does, but wherever propagation leaves
 * free variables or independent groups, their counts multiply.
 */
export class Counter {
  private readonly path: Lit[] = [];

  /** With a limit, counting ends once that many are certain. */
  constructor(
    private readonly reasoner: Reasoner,
    private readonly scope: Scope,
    private readonly budget: Budget,
    private readonly limit = Infinity,
  ) {}

  *run(): Work<Tally> {
    const { status } = yield* beginExploring(this.reasoner, this.scope, this.budget);
    return status === 'sat'
      ? yield* this.countBelowPath(this.scope.over, Infinity)
      : { count: 0n, isExact: status === 'unsat' };
  }

  /** The path has a model. It is left as it was. */
  private *countBelowPath(over: readonly Var[], room: number): Work<Tally> {
    const { reasoner, path, budget } = this;
    const depth = path.length;
    const waiting: Branch[] = [];
    let branch: Branch | undefined = { fork: depth, over, weight: 1n, room };
    let count = 0n;
    let isExact = true;
    while (branch !== undefined && isExact) {
      const outcome = yield* reasoner.solveOnPath(this.scope.assumed, path, budget);
      if (outcome.status === 'sat') {
        const tally: Tally = yield* this.expand(branch, outcome.assignment, waiting);
        count += tally.count;
        isExact = tally.isExact;
      }
      branch = waiting.pop();
      isExact &&= outcome.status !== 'unknown' && (branch === undefined || count < this.limit);
      if (branch !== undefined) {
        path.length = branch.fork + 1;
        path[branch.fork] = negate(path[branch.fork]);
      }
      yield;
    }
    path.length = depth;
    return { count: count > 0n ? count : 1n, isExact };
  }

  /** Counts what the model stands for, and leaves the rest of its branch waiting. */
  private *expand(branch: Branch, model: Assignment, waiting: Branch[]): Work<Tally> {
    const { reasoner, scope } = this;
    if (branch.room < LEAST_ROOM_TO_SPLIT) {
      return yield* this.fork(branch, model, waiting);
    }
    const splitting = splitVariables(reasoner, scope.assumed, branch.over, model);
    const split = yield* unlessStopped(splitting, this.budget);
    if (split === undefined) {
      return { count: branch.weight, isExact: false };
    }
    const { free, groups } = split;
    let weight = branch.weight * this.countFreeValues(free);
    // Only the smaller groups recurse, so the depth is logarithmic.
    const over = groups.sort((first, second) => first.length - second.length).pop() ?? [];
    if (groups.length === 0) {
      return yield* this.fork({ ...branch, over, weight }, model, waiting);
    }
    for (const group of groups) {
      const { count, isExact } = yield* this.countBelowPath(group, 0);
      weight *= count;
      if (!isExact) {
        return { count: weight, isExact };
      }
    }
    const again = yield* reasoner.solveOnPath(scope.assumed, this.path, this.budget);
    return again.status === 'sat'
      ? yield* this.fork({ ...branch, over, weight }, again.assignment, waiting)
      : { count: weight, isExact: false };
  }

  private *fork({ over, weight }: Branch, model: Assignment, waiting: Branch[]): Work<Tally> {
    const { variables } = this.reasoner.specification.problem;
    const added = yield* this.reasoner.engine.extendPath(literalsOf(over, model, variables));
    const rooms = added.map((literal) => variables.size(variables.variableOf(atomOf(literal))));
    for (let index = rooms.length - 2; index >= 0; index--) {
      rooms[index] *= rooms[index + 1];
    }
    added.forEach((literal, index) => {
      waiting.push({ fork: this.path.length, over, weight, room: rooms[index] });
      this.path.push(literal);
    });
    return { count: weight, isExact: true };
  }

  /** By powers, since a long product of big integers would take quadratic time. */
  private countFreeValues(free: readonly Var[]): bigint {
    const exponents = new Map<number, number>();
    for (const variable of free) {
      const size = openValues(this.reasoner, variable).length;
      exponents.set(size, (exponents.get(size) ?? 0) + 1);
    }
    let product = 1n;
    for (const [size, exponent] of exponents) {
      product *= BigInt(size) ** BigInt(exponent);
    }
    return product;
  }
}
