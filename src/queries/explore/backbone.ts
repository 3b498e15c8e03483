import type { Budget } from '../../base/budget.js';
import { negate, type Lit } from '../../base/literal.js';
import { forEachPaced } from '../../base/pacing.js';
import { unlessStopped, type Work } from '../../base/work.js';
import type { Assignment, Var, Variables } from '../../problem/variables.js';
import type { Reasoner } from '../solve/reasoner.js';
import type { Outcome } from '../solve/session.js';
import { beginExploring, type Scope } from './exploration.js';
import { openValues, splitVariables } from './independence.js';

export type BackboneOutcome =
  | Exclude<Outcome, { status: 'sat' }>
  /** For each variable of the scope, the values that some model gives it, in ascending order. */
  | { readonly status: 'sat'; readonly values: ReadonlyMap<Var, readonly number[]> };

/** A variable, and the values that are neither known to be possible nor ruled out. */
interface Candidate {
  readonly variable: Var;
  readonly untested: number[];
}

/**
 * Propagation rules out most impossible values, and each model confirms one value of every
 * variable. The search is steered toward untested values, so that a few models confirm them all.
 */
export function* findBackbone(
  reasoner: Reasoner,
  scope: Scope,
  budget: Budget,
): Work<BackboneOutcome> {
  const { assumed, over } = scope;
  const { variables } = reasoner.specification.problem;
  const first = yield* beginExploring(reasoner, scope, budget);
  if (first.status !== 'sat') {
    return first;
  }
  let outcome = yield* reasoner.solveOnPath(assumed, [], budget);
  if (outcome.status !== 'sat') {
    return outcome;
  }
  const splitting = splitVariables(reasoner, assumed, over, outcome.assignment);
  const split = yield* unlessStopped(splitting, budget);
  if (split === undefined) {
    return { status: 'unknown', reason: budget.stopReason! };
  }
  const bound: Var[] = [];
  split.groups.forEach((group) => group.forEach((variable) => bound.push(variable)));
  const values = new Map<Var, number[]>();
  yield* forEachPaced(over, (variable) => values.set(variable, openValues(reasoner, variable)));
  const candidates = new Candidates(variables);
  yield* forEachPaced(bound, (variable) => candidates.add(variable, values.get(variable)!));
  const impossible = new Set<Lit>();
  for (;;) {
    yield;
    if (outcome.status === 'sat') {
      reasoner.engine.prefer(yield* candidates.confirm(outcome.assignment));
    }
    const literal = candidates.take();
    if (literal === undefined) {
      break;
    }
    outcome = yield* reasoner.solveOnPath(assumed, [literal], budget);
    if (outcome.status === 'unknown') {
      return outcome;
    }
    if (outcome.status === 'unsat') {
      impossible.add(literal);
    }
  }
  for (const variable of bound) {
    const isPossible = (value: number): boolean =>
      !impossible.has(variables.equals(variable, value));
    values.set(variable, values.get(variable)!.filter(isPossible));
  }
  return { status: 'sat', values };
}

class Candidates {
  private open: Candidate[] = [];
  /** By literal. */
  private readonly confirmed: Uint8Array;

  constructor(private readonly variables: Variables) {
    this.confirmed = new Uint8Array(2 * variables.atomCount);
  }

  add(variable: Var, values: readonly number[]): void {
    this.open.push({ variable, untested: values.slice() });
  }

  /** Notes the model's values. Gives the literals that the next model had best make true. */
  *confirm(model: Assignment): Work<Lit[]> {
    const wanted: Lit[] = [];
    const stillOpen: Candidate[] = [];
    yield* forEachPaced(this.open, (candidate) => {
      const current = this.variables.equals(candidate.variable, model[candidate.variable]);
      this.confirmed[current] = 1;
      const next = this.nextOf(candidate);
      if (next !== undefined) {
        wanted.push(negate(current), next);
        stillOpen.push(candidate);
      }
    });
    this.open = stillOpen;
    return wanted;
  }

  /** The next literal to test. */
  take(): Lit | undefined {
    for (; this.open.length > 0; this.open.pop()) {
      const candidate = this.open.at(-1)!;
      const literal = this.nextOf(candidate);
      if (literal !== undefined) {
        candidate.untested.pop();
        return literal;
      }
    }
    return undefined;
  }

  private nextOf({ variable, untested }: Candidate): Lit | undefined {
    for (; untested.length > 0; untested.pop()) {
      const literal = this.variables.equals(variable, untested.at(-1)!);
      if (this.confirmed[literal] === 0) {
        return literal;
      }
    }
    return undefined;
  }
}
