import { InputError } from '../base/errors.js';
import { atomOf, negate, type Lit } from '../base/literal.js';
import type { Var } from '../problem/variables.js';
import { canHoldTogether } from './resolution.js';
import { PAUSE, type Clause, type Outcome, type Steps, type Task } from './task.js';

const MOST_RESOLVENTS = 100_000;

/**
 * Directional resolution. Each clause waits in the bucket of the first of its variables to be
 * eliminated, and a bucket's resolvents go to later ones. Unless the empty clause turns up, the
 * variables can then be given values in the opposite order, without a single conflict.
 */
export class DirectionalResolution {
  /** The variables of the preferred literals, then the others from last to first. */
  private readonly order: Var[];
  private readonly turns: Map<Var, number>;
  /** By turn. The one after the last variable's is for the empty clause. */
  private readonly buckets: Clause[][];

  constructor(private readonly task: Task) {
    const all = Array.from({ length: task.variables.count }, (_, variable) => variable);
    const preferred = task.preferred.map((literal) => this.variableOf(literal));
    this.order = [...new Set([...preferred, ...all.reverse()])];
    this.turns = new Map(this.order.map((variable, turn) => [variable, turn]));
    this.buckets = Array.from({ length: all.length + 1 }, () => []);
    for (const clause of task.clauses.filter(({ literals }) => !this.isTautology(literals))) {
      this.buckets[this.turnOf(clause.literals)].push(clause);
    }
  }

  *run(): Steps<Outcome> {
    const { budget } = this.task;
    for (let turn = 0; turn < this.order.length && !this.isOver(); turn++) {
      yield* this.eliminate(turn);
    }
    if (this.isRefuted()) {
      yield { type: 'fail' };
      return { status: 'unsat' };
    }
    return budget.stopped
      ? { status: 'unknown', reason: budget.stopReason! }
      : yield* this.extend();
  }

  private isRefuted(): boolean {
    return this.buckets.at(-1)!.length > 0;
  }

  private isOver(): boolean {
    return this.isRefuted() || this.task.budget.poll();
  }

  /** Value by value, the clauses that allow it give way to their resolvents with the others. */
  private *eliminate(turn: number): Steps {
    const { variables, vocabulary } = this.task;
    const variable = this.order[turn];
    const bucket = this.buckets[turn];
    if (bucket.length === 0) {
      return;
    }
    const clauses = bucket.map(({ shown }) => shown);
    yield { type: 'eliminate', variable: vocabulary.variable(variable), clauses };
    const values = variables.literalsOf(variable);
    // A variable's only value is allowed by no clause that is kept, so its domain must say so.
    this.buckets[turn] =
      values.length === 1 ? [...bucket, vocabulary.clause('domain', values)] : bucket;
    for (const value of values) {
      const allowing = this.buckets[turn].filter(({ literals }) => this.allows(literals, value));
      const forbidding = this.buckets[turn].filter(({ literals }) => !this.allows(literals, value));
      this.buckets[turn] = [...forbidding];
      for (const clause of allowing) {
        for (const other of forbidding) {
          if (this.isOver()) {
            return;
          }
          yield* this.resolve(clause, other, value);
        }
      }
    }
    this.buckets[turn] = bucket;
  }

  /** Of the pivot's variable, the resolvent allows the values that both premises do. */
  private *resolve(first: Clause, second: Clause, pivot: Lit): Steps {
    const { variables, vocabulary, counts } = this.task;
    const variable = this.variableOf(pivot);
    const common = variables
      .literalsOf(variable)
      .filter((value) => this.allows(first.literals, value) && this.allows(second.literals, value));
    const others = [...first.literals, ...second.literals].filter(
      (literal) => this.variableOf(literal) !== variable,
    );
    const members = new Set([...common, ...others]);
    const literals = [...members];
    const turn = this.turnOf(literals);
    const subsumes = (clause: Clause): boolean =>
      clause.literals.every((each) => members.has(each));
    if (this.isTautology(literals) || this.buckets[turn].some(subsumes)) {
      yield PAUSE;
      return;
    }
    if (++counts.resolutions > MOST_RESOLVENTS) {
      throw new InputError({
        message: `directional resolution needs more than ${MOST_RESOLVENTS} clauses here`,
        hint: 'it suits small problems; try another order, or a mode that searches',
      });
    }
    const clause = vocabulary.clause('resolvent', literals);
    const isWeaker = (old: Clause): boolean =>
      literals.every((each) => old.literals.includes(each));
    this.buckets[turn] = [...this.buckets[turn].filter((old) => !isWeaker(old)), clause];
    const premises = [first.shown, second.shown] as const;
    yield { type: 'resolve', literal: vocabulary.literal(pivot), premises, clause: clause.shown };
  }

  private *extend(): Steps<Outcome> {
    const { variables, vocabulary } = this.task;
    const assignment = new Int32Array(variables.count);
    const holds = ({ literals }: Clause): boolean =>
      literals.some((literal) => variables.holds(literal, assignment));
    for (const [turn, variable] of [...this.order.entries()].reverse()) {
      const lastValue = variables.size(variable) - 1;
      while (assignment[variable] < lastValue && !this.buckets[turn].every(holds)) {
        assignment[variable]++;
      }
      if (!variables.isHelper(variable) || this.buckets[turn].length > 0) {
        const literal = vocabulary.literal(variables.equals(variable, assignment[variable]));
        yield { type: 'extend', literal, level: 0, causes: [] };
      }
    }
    return { status: 'sat', assignment };
  }

  /** Whether the value, a literal `v=x`, would satisfy the clause. */
  private allows(literals: readonly Lit[], value: Lit): boolean {
    return literals.some(
      (literal) => !canHoldTogether(this.task.variables, negate(literal), value),
    );
  }

  private isTautology(literals: readonly Lit[]): boolean {
    return literals.some((literal) =>
      this.task.variables
        .literalsOf(this.variableOf(literal))
        .every((value) => this.allows(literals, value)),
    );
  }

  private turnOf(literals: readonly Lit[]): number {
    const turns = literals.map((literal) => this.turns.get(this.variableOf(literal))!);
    return turns.reduce((first, turn) => Math.min(first, turn), this.order.length);
  }

  private variableOf(literal: Lit): Var {
    return this.task.variables.variableOf(atomOf(literal));
  }
}
