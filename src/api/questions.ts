import type { FormulaRef } from '../problem/formulas.js';
import type { Specification } from '../problem/specification.js';
import type { Assignment, Var } from '../problem/variables.js';
import { findBackbone } from '../queries/backbone.js';
import type { Document } from '../queries/conflict/origins.js';
import type { Origin, Suspect } from '../queries/conflict/suspects.js';
import { findConflict } from '../queries/conflict/why.js';
import { Counter } from '../queries/count.js';
import { Enumeration } from '../queries/enumeration.js';
import type { Scope } from '../queries/exploration.js';
import type { Reasoner } from '../queries/reasoner.js';
import { StoppedError, type BackboneResult, type Culprit, type WhyResult } from './answers.js';
import { show } from './checks.js';
import type { Formula } from './formula.js';
import type { Solution } from './model.js';
import type { CountOptions, SolveOptions } from './options.js';
import type { Lock } from './pacing.js';
import { Question } from './results.js';
import type { Stats } from './stats.js';
import type { Value, Variable } from './types.js';
import { VariableNode } from './variable.js';

/**
 * A model's side of a question, with its options already checked.
 * @internal
 */
export interface Asking {
  readonly reasoner: Reasoner;
  readonly assumed: ReadonlyMap<FormulaRef, Formula>;
}

/** @internal */
export function nodeIn(owner: Specification, variable: unknown): VariableNode {
  if (!(variable instanceof VariableNode)) {
    throw new TypeError(`expected a variable, not ${show(variable)}; model.get finds one by name`);
  }
  if (variable.form.owner !== owner) {
    throw new TypeError(`${show(variable.name)} is a variable of another model`);
  }
  return variable;
}

/** @internal */
export function solutionOf(owner: Specification, assignment: Assignment, stats: Stats): Solution {
  const value = <T extends Value>(variable: Variable<T>): T => {
    const { form, name, domain } = nodeIn(owner, variable);
    if (form.variable >= assignment.length) {
      throw new RangeError(`${show(name)} is newer than this solution; solve again`);
    }
    return domain.at(assignment[form.variable]) as T;
  };
  return { status: 'sat', value, stats };
}

/** @internal */
export function backboneOf(
  asking: Asking,
  over: readonly Var[],
  options: SolveOptions<Formula>,
): BackboneResult {
  const { reasoner, assumed } = asking;
  const question = new Question(reasoner, options);
  const outcome = question.finish(findBackbone(reasoner, scopeOf(asking, over), question.budget));
  if (outcome.status !== 'sat') {
    return question.withoutSolution(outcome, assumed);
  }
  const values = <T extends Value>(variable: Variable<T>): T[] => {
    const { form, name, domain } = nodeIn(reasoner.specification, variable);
    const indices = outcome.values.get(form.variable);
    if (indices === undefined) {
      throw new RangeError(`${show(name)} is newer than this backbone, or was not in "over"`);
    }
    return indices.map((index) => domain.at(index) as T);
  };
  return { status: 'sat', values, stats: question.stats() };
}

/** @internal */
export function countOf(asking: Asking, over: readonly Var[], options: CountOptions): bigint {
  const { limit = Infinity } = options;
  const question = new Question(asking.reasoner, options);
  const { budget } = question;
  const counter = new Counter(asking.reasoner, scopeOf(asking, over), budget, limit);
  const { count, isExact } = question.finish(counter.run());
  if (count >= limit) {
    return BigInt(limit);
  }
  if (!isExact) {
    throw new StoppedError(budget.stopReason!, count);
  }
  return count;
}

/** @internal */
export function* solutionsOf(
  asking: Asking,
  over: readonly Var[],
  options: CountOptions,
  lock: Lock,
): Generator<Solution, void, undefined> {
  const { reasoner } = asking;
  const { limit = Infinity } = options;
  const enumeration = new Enumeration(reasoner, scopeOf(asking, over));
  const question = new Question(reasoner, options);
  for (let found = 0; found < limit; found++) {
    lock.check();
    question.resetStats();
    const outcome = question.finish(enumeration.next(question.budget));
    if (outcome.status === 'unknown') {
      throw new StoppedError(outcome.reason, BigInt(found));
    }
    if (outcome.status === 'unsat') {
      return;
    }
    yield solutionOf(reasoner.specification, outcome.assignment, question.stats());
  }
}

/**
 * A statement that was added in code.
 * @internal
 */
export interface Added extends Origin {
  readonly added?: Formula;
}

/** @internal */
export function conflictOf(
  { reasoner, assumed }: Asking,
  document: Document | undefined,
  options: SolveOptions<Formula>,
): WhyResult {
  const question = new Question(reasoner, options);
  const work = findConflict(reasoner, [...assumed.keys()], document, question.budget);
  const outcome = question.finish(work);
  const stats = question.stats();
  if (outcome.status === 'sat') {
    return solutionOf(reasoner.specification, outcome.assignment, stats);
  }
  if (outcome.status === 'unknown') {
    return { ...outcome, stats };
  }
  const conflict = outcome.conflict.map((suspect) => culpritOf(suspect, assumed));
  return { ...outcome, conflict, stats };
}

function culpritOf({ formula, origin }: Suspect, assumed: Asking['assumed']): Culprit {
  if (origin === undefined) {
    return { formula: assumed.get(formula!), assumed: true };
  }
  const { label, line, text, instance, added }: Added = origin;
  const fields = Object.entries({ label, line, text, instance, formula: added });
  return Object.fromEntries(fields.filter(([, field]) => field !== undefined));
}

function scopeOf({ assumed }: Asking, over: readonly Var[]): Scope {
  return { assumed: [...assumed.keys()], over };
}
